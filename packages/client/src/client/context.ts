import type { ClientSession } from '../session/interface';
import type { CallSettings } from '../request/call-settings';
import type { CommandSet } from './command-set';
import type { KeyPrefix } from './key-prefix';
import type { CONTEXT } from './symbols';

/** All that a client's methods need. A view of a client differs from it only in `call`. */
export interface Context {
  readonly session: ClientSession;
  readonly commands: CommandSet;
  readonly call: CallSettings;
  readonly keyPrefix: KeyPrefix | undefined;
  readonly asyncStackTraces: boolean;
  /** What the user sees as `client.options`. */
  readonly options: object;
}

export interface HasContext {
  readonly [CONTEXT]: Context;
}
