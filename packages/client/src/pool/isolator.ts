import type { AddressResolver } from '../link/link-types';
import type { Settings } from '../options/settings';
import { ConnectionState } from '../request/connection-state';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { LinkPool, type PoolHost } from './link-pool';

/** An endpoint's isolation pool, made on first need. */
export class Isolator {
  pool: LinkPool | undefined;
  readonly #host: PoolHost;
  readonly #settings: Settings;
  readonly #resolver: AddressResolver | undefined;
  #toFinalError: ErrorFactory | undefined;

  constructor(host: PoolHost, settings: Settings, resolver?: AddressResolver) {
    this.#host = host;
    this.#settings = { ...settings, tracking: false };
    this.#resolver = resolver;
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests)
      if (!request.call.isolated && request.state) request.state = this.#unnamed(request.state);
    this.#open().dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#open().borrow();
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.pool?.close(toError);
  }

  /**
   * Libraries count their workers by the name that each gave itself with CLIENT SETNAME. A
   * connection that the user never asked for must not count, so it has only the `name` option.
   */
  #unnamed(state: ConnectionState): ConnectionState {
    if (!state.settings.has('name')) return state;
    const { name } = this.#settings;
    const settings = new Map(state.settings);
    if (name) settings.set('name', ['CLIENT', 'SETNAME', name]);
    else settings.delete('name');
    return new ConnectionState(settings);
  }

  #open(): LinkPool {
    if (this.pool) return this.pool;
    this.pool = new LinkPool(this.#host, this.#settings, {
      options: this.#settings.isolationPool,
      limitName: 'isolationPoolOptions.max',
      resolver: this.#resolver,
    });
    if (this.#toFinalError) this.pool.close(this.#toFinalError);
    return this.pool;
  }
}
