import type { Request } from './request';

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

/** A connection for one user alone, until it is released. */
export interface DedicatedConnection extends Dispatcher {
  release(): void;
}
