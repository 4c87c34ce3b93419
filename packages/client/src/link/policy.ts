import type { CommandArguments } from '@keyrail/commands';
import type { HandshakeStep } from '../connection/handshake';
import type { ErrorReply } from '../errors';
import type { LinkInfo } from '../events/catalogue';
import type { Settings } from '../options/settings';
import type { ConnectionState } from '../request/connection-state';
import type { Accounts } from '../wait/accounts';

/**
 * What a link does when a server refuses a command for a reason of its own, such as LOADING. Both
 * move to a new connection. With `'wait'`, the command is sent again there if it has not run.
 */
export type Remedy = 'wait' | 'reconnect';

export type PushHandler = (frame: unknown[], link: LinkInfo) => void;

/** What a backend, a feature or a view has to say in how a link behaves. */
export interface Policy {
  /** The settings for the next attempt: their address, TLS and credentials count. */
  locate?(settings: Settings, link: LinkInfo): Settings | Promise<Settings>;
  /** Whether those credentials are newer than the last `auth()`, which otherwise wins. */
  supersedesLogin?(): boolean;
  /** More commands for the handshake. */
  steps?(link: LinkInfo): readonly HandshakeStep[];
  /** Whether to go on as if the server had accepted this AUTH or setting, which it has refused. */
  tolerates?(args: CommandArguments, refusal: Error): boolean;
  /** Handlers of what the server sends unasked, by its first word. */
  readonly pushes?: Readonly<Record<string, PushHandler>>;
  /** Left out or without an answer, the command fails and the connection stays. */
  onRefusal?(refusal: ErrorReply): Remedy | undefined;
  /** `false` gives up if the first attempt is refused for good, as for a wrong password. */
  readonly persists?: boolean;
  /** The state of its connections, for a link that does not follow the client's, as to a sentinel. */
  readonly state?: ConnectionState;
  /** What to make of the client's state, for a connection that no command is waiting for. */
  whileIdle?(state: ConnectionState): ConnectionState;
  /** Where its writes are entered, for a client that writes to several primaries at once. */
  readonly accounts?: Accounts;
}

/** Both policies at once. Where only one can have its way, `second` does. */
export function combine(first: Policy, second: Policy): Policy {
  const both = { ...first, ...second, pushes: { ...first.pushes, ...second.pushes } };
  if (first.locate && second.locate)
    both.locate = async (settings, link) =>
      second.locate!(await first.locate!(settings, link), link);
  if (first.steps && second.steps)
    both.steps = (link) => [...first.steps!(link), ...second.steps!(link)];
  if (first.tolerates && second.tolerates)
    both.tolerates = (...given) => second.tolerates!(...given) || first.tolerates!(...given);
  if (first.onRefusal && second.onRefusal)
    both.onRefusal = (refusal) => second.onRefusal!(refusal) ?? first.onRefusal!(refusal);
  return both;
}
