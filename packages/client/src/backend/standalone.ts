import type { Role } from '../events/catalogue';
import { openLink, type Link } from '../link/link';
import type { Policy } from '../link/policy';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { follow } from './availability';
import type { Backend, BackendHost } from './backend';
import { Endpoint } from './endpoint';
import { ONE_SERVER } from './one-server';

/** The backend of `createClient`: one server, at a fixed address or where `policy` locates it. */
export class Standalone implements Backend {
  readonly endpoint: Endpoint;

  readonly #host: BackendHost;
  readonly #policy: Policy;
  /** The link that the status speaks of. */
  #main: Link | undefined;

  constructor(host: BackendHost, policy = ONE_SERVER) {
    this.#host = host;
    this.#policy = policy;
    this.endpoint = new Endpoint(host, host.settings, policy, () => this.#openShared());
  }

  open(): void {
    this.endpoint.open();
  }

  close(toError: ErrorFactory): void {
    this.endpoint.close(toError);
  }

  offlineError(): Error {
    return this.#main!.offlineError(false);
  }

  dispatch(request: Request): void {
    this.endpoint.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.endpoint.dispatchAll(requests);
  }

  recall(): Request[] {
    return this.endpoint.recall();
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.endpoint.borrow(signal);
  }

  openLink(role: Role): Link {
    const host = this.#host;
    return follow(openLink(host, { role, settings: host.settings, policy: this.#policy }), host);
  }

  /** If no command has used the first connection, that is it. Commands then open another. */
  subscriberLink(): Link {
    const unused = this.endpoint.isUsed ? undefined : this.endpoint.surrender('subscriber');
    return unused ?? this.openLink('subscriber');
  }

  surrender(role: Role): Link {
    const link = this.endpoint.surrender(role)!;
    if (link === this.#main) this.#main = undefined;
    this.endpoint.open();
    return link;
  }

  #openShared(): Link {
    const { settings } = this.#host;
    // Nobody is helped by more attempts with a password that the very first has found wrong.
    const policy = { ...this.#policy, persists: this.#main !== undefined };
    const link = openLink(this.#host, { role: 'shared', settings, policy });
    this.#main ??= link;
    return follow(link, this.#host, () => link === this.#main);
  }
}
