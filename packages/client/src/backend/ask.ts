import type { CommandArguments } from '@keyrail/commands';
import { Link, type LinkHost } from '../link/link';
import type { LinkPlan } from '../link/link-types';
import { ConnectionState } from '../request/connection-state';
import { send } from '../request/dispatcher';
import type { Settings } from '../options/settings';

/**
 * Puts a few questions to a server over a connection that lasts no longer. It makes one attempt,
 * and rejects with the cause if that fails. An error reply is returned as that command's answer.
 */
export async function ask(
  host: LinkHost,
  target: Settings,
  commands: CommandArguments[],
  signal?: AbortSignal,
  plan?: Pick<LinkPlan, 'state' | 'resolver'>,
): Promise<unknown[]> {
  const settings: Settings = {
    ...target,
    tracking: false,
    standalone: false,
    reconnectStrategy: false,
    stallTimeout: target.connectTimeout,
    maxQueueLength: Infinity,
  };
  let failure: Error | undefined;
  const link = new Link(host, settings, {
    state: ConnectionState.from(target),
    ...plan,
    onGiveUp: (error) => (failure = error),
  });
  const hangUp = (): void => link.destroy();
  signal?.addEventListener('abort', hangUp);
  const answers = await Promise.all(
    commands.map((args) => send(link, args).catch((error: unknown) => error)),
  );
  signal?.removeEventListener('abort', hangUp);
  hangUp();
  if (failure) throw failure;
  return answers;
}
