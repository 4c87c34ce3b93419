import type { Subscriptions } from '@keyrail/pubsub';
import { Backend } from './backend';
import { disconnects, type Link } from '../link/link';
import type { LinkHost, LinkPlan } from '../link/link-types';
import type { Dispatcher, DedicatedConnection } from '../request/dispatcher';
import type { Request } from '../request/request';
import { ClientClosedError, invalidArgument } from '../errors';

/**
 * The backend of the client that `executeIsolated` hands out. It is open from the start, and
 * closing it gives the connection back, so a client that is kept longer can reach nobody else's.
 */
export class Lease extends Backend {
  readonly #parent: Backend;
  #loan: DedicatedConnection | undefined;

  constructor(parent: Backend, loan: DedicatedConnection) {
    super(parent.settings, parent);
    this.#parent = parent;
    this.#loan = loan;
    this.keepsAlive = parent.keepsAlive;
  }

  dispatch(request: Request): void {
    this.dispatchAll([request]);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (!this.#loan) return requests.forEach((request) => request.reject(new ClientClosedError()));
    this.#loan.dispatchAll(requests);
  }

  /** The connection is one of the parent's links, so closing would not unblock it. */
  override close(timeout: number): Promise<void> {
    for (const request of this.blocking) request.cancel(disconnects);
    return super.close(timeout);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#parent.borrow();
  }

  openLink(_host: LinkHost, plan: LinkPlan): Link {
    // The parent hosts it, so that closing either ends it.
    const link = this.#parent.openLink(this.#parent, plan);
    this.whenClosed(() => link.destroy());
    link.onActivity = () => this.#parent.status === 'closed' && this.destroy();
    return link;
  }

  override createSubscriptions(host: Backend = this): Subscriptions | undefined {
    return this.#parent.createSubscriptions?.(host);
  }

  override primaries(): Dispatcher[] {
    const primaries = this.#parent.primaries();
    return primaries[0] === this.#parent ? [this] : primaries;
  }

  override report(error: unknown): void {
    this.#parent.report(error);
  }

  protected open(): void {
    const loan = this.#loan;
    if (loan === undefined) return this.giveUp(this.offlineError());
    this.whenClosed(() => {
      this.#loan = undefined;
      loan.release();
    });
    this.becomeReady();
  }

  protected offlineError(): Error {
    return invalidArgument('A leased client cannot connect again once its lease has ended');
  }
}
