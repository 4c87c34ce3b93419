import type { AddressResolver } from '../link/dialer';
import { Link } from '../link/link';
import type { LinkHost, LinkPlan, SessionHolder } from '../link/link-types';
import { Session } from '../connection/session';
import type { DedicatedConnection } from '../request/dispatcher';
import type { Request } from '../request/request';
import type { Settings } from '../options/settings';
import { Backend, type Equipment } from './backend';
import { Endpoint } from './endpoint';

/** The backend of `createClient`: one server. */
export class Standalone extends Backend {
  /** It outlives closing, so a client that connects again is still in the database it selected. */
  protected readonly holder: SessionHolder;
  /** Finds the server, if it is not at a fixed address. */
  protected resolver: AddressResolver | undefined;
  protected endpoint!: Endpoint;
  /** The link that `status` speaks of. */
  #first!: Link;

  constructor(settings: Settings, equipment: Equipment) {
    super(settings, equipment);
    this.holder = { session: Session.from(settings) };
  }

  dispatch(request: Request): void {
    this.endpoint.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.endpoint.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.endpoint.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    const settings = { ...this.settings, tracking: false };
    return new Link(host, settings, this.holder, { ...plan, resolver: this.resolver });
  }

  protected open(): void {
    const previous = (this.endpoint as Endpoint | undefined)?.link;
    const endpoint = (this.endpoint = new Endpoint(this, this.settings, this.holder, {
      resolver: this.resolver,
      impatient: true,
      onSocketOpen: () => this.emit('connect'),
      onReady: () => this.becomeReady(),
      onDown: (cause) => this.becomeUnready(cause),
      onGiveUp: (error) => this.giveUp(error),
    }));
    this.whenClosed((toError) => endpoint.close(toError));
    this.#first = endpoint.open();
    if (previous) this.#first.tracker.succeed(previous.tracker);
  }

  protected offlineError(): Error {
    return this.#first.offlineError(false);
  }

  /**
   * On RESP3, messages and replies share a connection. On RESP2 they cannot: the first connection
   * goes to whichever needs it first, and the other opens a second.
   */
  override subscriberLink(): Link {
    if (this.holder.session.usesResp3) return this.endpoint.open();
    return (
      this.endpoint.surrender({ ...this.sidePlan(), resolver: this.resolver }) ??
      super.subscriberLink()
    );
  }
}
