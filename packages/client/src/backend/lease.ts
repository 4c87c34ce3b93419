import { ClientClosedError, invalidArgument } from '../errors';
import type { Role } from '../events/catalogue';
import type { Link } from '../link/link';
import type { DedicatedConnection } from '../request/dispatcher';
import type { Request } from '../request/request';
import type { Backend, BackendHost, Sharding } from './backend';
import type { Cursors } from './cursor-target';
import type { RouteOwner, SubscriptionRoute } from './subscription-route';

/**
 * The backend of the client that `executeIsolated` hands out. It is open from the start, and
 * closing it gives the connection back, so a client that is kept longer can reach nobody else's.
 */
export class Lease implements Backend {
  readonly isDedicated = true;

  readonly #host: BackendHost;
  readonly #lender: Backend;
  readonly #links: Link[] = [];
  #connection: DedicatedConnection | undefined;

  /** Without a connection, it is for a client whose lease has ended. */
  constructor(host: BackendHost, lender: Backend, connection: DedicatedConnection | undefined) {
    this.#host = host;
    this.#lender = lender;
    this.#connection = connection;
  }

  get sharding(): Sharding | undefined {
    return this.#lender.sharding;
  }

  open(): void {
    if (this.#connection) this.#host.events.emit('backend:ready', undefined);
    else this.#host.events.emit('backend:end', { cause: this.offlineError() });
  }

  close(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    connection?.release();
    for (const link of this.#links) link.destroy();
  }

  offlineError(): Error {
    return invalidArgument('A leased client cannot connect again once its lease has ended');
  }

  dispatch(request: Request): void {
    this.dispatchAll([request]);
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests) {
      if (this.#connection) this.#host.cache?.noteWrite(request);
      else request.reject(new ClientClosedError());
    }
    this.#connection?.dispatchAll(requests);
  }

  /** Its commands wait in a link of the lender's. */
  recall(): Request[] {
    return [];
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.#lender.borrow(signal);
  }

  /** The link is the lender's, so that closing either ends it. */
  openLink(role: Role): Link {
    const link = this.#lender.openLink(role);
    this.#links.push(link);
    return link;
  }

  subscriptionRoutes(owner: RouteOwner): SubscriptionRoute[] {
    return this.#lender.subscriptionRoutes?.(owner) ?? [];
  }

  cursors(): Cursors | undefined {
    return this.#lender.cursors?.();
  }
}
