import { ClientClosedError, invalidArgument } from '../errors';
import type { Link, LinkHost } from '../link/link';
import type { LinkPlan } from '../link/link-types';
import type { ConnectionState } from '../request/connection-state';
import type { DedicatedConnection } from '../request/dispatcher';
import type { Request } from '../request/request';
import { Backend } from './backend';
import type { Cursors } from './cursor-target';
import type { SubscriptionRoutes } from './subscription-route';

/**
 * The backend of the client that `executeIsolated` hands out. It is open from the start, and
 * closing it gives the connection back, so a client that is kept longer can reach nobody else's.
 */
export class Lease extends Backend {
  readonly #parent: Backend;
  #connection: DedicatedConnection | undefined;

  constructor(parent: Backend, state: ConnectionState, connection: DedicatedConnection) {
    super(parent.settings, parent, { parent, state, isolates: false });
    this.#parent = parent;
    this.#connection = connection;
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#parent.borrow();
  }

  openLink(_host: LinkHost, plan: LinkPlan): Link {
    // The parent hosts it, so that closing either ends it.
    const link = this.#parent.openLink(this.#parent, plan);
    this.whenClosed(() => link.destroy());
    link.onActivity = () => {
      if (this.#parent.status === 'closed') this.destroy();
    };
    return link;
  }

  override subscriptionRoutes(host: Backend = this): SubscriptionRoutes | undefined {
    return this.#parent.subscriptionRoutes(host);
  }

  override get outages(): number {
    return this.#parent.outages;
  }

  override cursors(): Cursors | undefined {
    return this.#parent.cursors?.();
  }

  protected route(request: Request): void {
    this.routeAll([request]);
  }

  protected routeAll(requests: readonly Request[]): void {
    for (const request of requests) {
      if (this.#connection) this.cache?.noteWrite(request);
      else request.reject(new ClientClosedError());
    }
    this.#connection?.dispatchAll(requests);
  }

  protected open(): void {
    const connection = this.#connection;
    if (connection === undefined) return this.giveUp(this.offlineError());
    this.whenClosed(() => {
      this.#connection = undefined;
      connection.release();
    });
    this.becomeReady();
  }

  protected offlineError(): Error {
    return invalidArgument('A leased client cannot connect again once its lease has ended');
  }
}
