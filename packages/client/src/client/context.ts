import type { Backend } from '../backend/backend';
import type { CallSettings } from '../request/call-settings';
import type { CommandSet } from './command-set';
import type { KeyPrefix } from './key-prefix';
import { CONTEXT } from './symbols';

/** All that a client's methods need. A view of a client differs from it only in `call`. */
export interface Context {
  readonly backend: Backend;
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

/** The client's backend. It throws if that takes no new work. */
export function openBackend(client: HasContext): Backend {
  const { backend } = client[CONTEXT];
  const refusal = backend.refusal();
  if (refusal) throw refusal;
  return backend;
}
