import type { CommandArguments } from '@keyrail/commands';
import { DEFAULT_CALL } from './call-settings';
import { INTERNAL } from './operation';
import { Request } from './request';

/**
 * The seam. A client, a pool, a cluster and a Sentinel client differ only below it; methods,
 * transactions, scripts, iterators and prefixes are written once, above it.
 *
 * Neither method throws: whatever goes wrong settles the request.
 */
export interface Dispatcher {
  dispatch(request: Request): void;
  /** Dispatches a pipeline: the commands for one server share a connection and keep their order. */
  dispatchAll(requests: readonly Request[]): void;
}

/** A dispatcher in which requests can wait. */
export interface Line extends Dispatcher {
  /** Gives back the requests that are not written yet, in their order, to be sent elsewhere or failed. */
  recall(): Request[];
}

/** Whatever takes single requests. */
export type Target = Pick<Dispatcher, 'dispatch'>;

/** A connection for one user alone, until it is released. */
export interface DedicatedConnection extends Dispatcher {
  release(): void;
}

/** Sends a command on the client's own behalf. */
export function send<Reply>(
  target: Target,
  args: CommandArguments,
  operation = INTERNAL,
  call = DEFAULT_CALL,
): Promise<Reply> {
  const request = new Request(operation, args, call);
  const promise = request.promise<Reply>();
  target.dispatch(request);
  return promise;
}
