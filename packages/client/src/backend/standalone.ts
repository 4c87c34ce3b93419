import { Link, type LinkHost } from '../link/link';
import type { AddressResolver, LinkPlan } from '../link/link-types';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { Backend } from './backend';
import { Endpoint } from './endpoint';

/** The backend of `createClient`: one server. */
export class Standalone extends Backend {
  endpoint!: Endpoint;
  /** Set while another connection than the shared one is the client's, as far as CLIENT ID goes. */
  answerClientId: ((request: Request) => void) | undefined;
  /** Finds the server, if it is not at a fixed address. */
  protected resolver: AddressResolver | undefined;
  /** The link that `status` speaks of. */
  #main!: Link;

  borrow(): Promise<DedicatedConnection> {
    return this.endpoint.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    const settings = { ...this.settings, tracking: false };
    return new Link(host, settings, { ...plan, resolver: this.resolver });
  }

  /** The first connection goes to subscriptions if no command has used it. Commands open another. */
  override subscriberLink(): Link {
    const link = this.endpoint.isUsed ? undefined : this.endpoint.surrender();
    if (link === undefined) return super.subscriberLink();
    this.endpoint.plan = { ...this.sidePlan(), resolver: this.resolver };
    return link;
  }

  /** Gives the shared link away, which has to be idle, and opens another in its place. */
  replaceSharedLink(): Link {
    const link = this.endpoint.surrender()!;
    const successor = this.endpoint.open();
    link.plan = this.sidePlan();
    if (link === this.#main) this.#main = successor;
    return link;
  }

  override failWaiting(toError: ErrorFactory): void {
    super.failWaiting(toError);
    (this.endpoint as Endpoint | undefined)?.failWaiting(toError);
  }

  protected route(request: Request): void {
    if (this.answerClientId && request.effects.asksClientId) this.answerClientId(request);
    else this.endpoint.dispatch(request);
  }

  protected routeAll(requests: readonly Request[]): void {
    this.endpoint.dispatchAll(requests);
  }

  protected open(): void {
    const endpoint = (this.endpoint = new Endpoint(this, this.settings, {
      ...this.mainPlan(),
      resolver: this.resolver,
      impatient: true,
    }));
    this.whenClosed((toError) => endpoint.close(toError));
    this.#main = endpoint.open();
  }

  protected offlineError(): Error {
    return this.#main.offlineError(false);
  }
}
