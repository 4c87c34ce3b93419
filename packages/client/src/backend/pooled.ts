import { ClientOfflineError } from '../errors';
import type { Role } from '../events/catalogue';
import { openLink, type Link } from '../link/link';
import { showAddress } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import { LinkPool } from '../pool/link-pool';
import { SharedConnection } from '../pool/shared-connection';
import type { DedicatedConnection } from '../request/dispatcher';
import { confirmsWrites } from '../request/effects';
import type { ErrorFactory, Request } from '../request/request';
import { follow } from './availability';
import type { Backend, BackendHost } from './backend';
import { ONE_SERVER } from './one-server';

/** The backend of `createClientPool`: what blocks or changes state borrows a link, and the rest share one. */
export class Pooled implements Backend {
  readonly hasManyConnections = true;

  readonly #host: BackendHost;
  readonly #pool: LinkPool;
  readonly #shared: SharedConnection;

  constructor(host: BackendHost, options: IsolationPoolOptions) {
    this.#host = host;
    this.#pool = new LinkPool(host.settings, {
      options,
      limitName: 'maximum',
      openLink: () => this.#openPooled(),
    });
    this.#shared = new SharedConnection(this.#pool, host.settings);
  }

  get usage(): { total: number; inUse: number; waiting: number } {
    const inUse = this.#pool.borrowed - Number(this.#shared.isIdle);
    const total = this.#pool.links.length;
    return { total, inUse: Math.max(inUse, 0), waiting: this.#shared.waiting };
  }

  /** The pool has begun to open its `minimum`. */
  open(): void {}

  close(toError: ErrorFactory): void {
    this.#pool.close(toError);
    this.#shared.close();
  }

  offlineError(): Error {
    const { address } = this.#host.settings;
    return this.#pool.offlineError() ?? new ClientOfflineError(showAddress(address));
  }

  dispatch(request: Request): void {
    const { cache } = this.#host;
    const target = mayShare(request) ? this.#shared : this.#pool;
    // WAIT gets a connection of its own, where it would overtake the writes that it answers for.
    if (target === this.#pool && confirmsWrites(request.args))
      return this.#shared.afterWrites(() => target.dispatch(request));
    if (cache === undefined) return target.dispatch(request);
    cache.noteWrite(request);
    cache.dispatch(request, target);
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests) this.#host.cache?.noteWrite(request);
    (requests.every(mayShare) ? this.#shared : this.#pool).dispatchAll(requests);
  }

  recall(): Request[] {
    return [...this.#pool.recall(), ...this.#shared.recall()];
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.#pool.borrow(signal);
  }

  openLink(role: Role): Link {
    const host = this.#host;
    return follow(openLink(host, { role, settings: host.settings, policy: ONE_SERVER }), host);
  }

  /** The pool is down while none of its links is ready. Idle ones reconnect too. */
  #openPooled(): Link {
    const host = this.#host;
    const { settings, events } = host;
    const policy = { ...ONE_SERVER, persists: host.status !== 'connecting' };
    const link = openLink(host, { role: 'pooled', settings, policy });
    // Only one link tells of an outage, so that it is emitted once and not a hundred times.
    const speaks = (): boolean =>
      !this.#pool.isUp && (host.status === 'ready' || link === this.#pool.links[0]);
    link.events.on('link:socket', () => {
      if (host.status !== 'ready' && speaks()) events.emit('backend:socket', undefined);
    });
    link.events.on('link:ready', () => events.emit('backend:ready', undefined));
    link.events.on('link:down', ({ cause, delay }) => {
      if (cause && speaks()) events.emit('backend:down', { cause, delay });
    });
    link.events.on('link:end', ({ cause }) => cause && events.emit('backend:end', { cause }));
    return link;
  }
}

function mayShare(request: Request): boolean {
  return !request.call.isolated && !request.isBarrier && !request.blocks;
}
