import { ClientOfflineError, invalidArgument } from '../errors';
import { Link, type LinkHost } from '../link/link';
import type { LinkPlan } from '../link/link-types';
import { showAddress, type Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import { LinkPool } from '../pool/link-pool';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { Backend, type Equipment } from './backend';

/** The backend of `createClientPool`: each command, transaction or pipeline borrows a link. */
export class Pooled extends Backend {
  readonly #options: IsolationPoolOptions;
  #pool: LinkPool | undefined;

  constructor(settings: Settings, options: IsolationPoolOptions, equipment: Equipment) {
    super(settings, equipment);
    this.#options = options;
  }

  get pool(): LinkPool | undefined {
    return this.#pool;
  }

  /** What lasts, such as SELECT, becomes true of the whole pool. A WATCH needs a lease. */
  override dispatch(request: Request): void {
    const { verb, needsOneConnection } = request.effects;
    if (!needsOneConnection) super.dispatch(request);
    else request.reject(invalidArgument(`${verb} needs one connection. Use execute(fn)`));
  }

  /** A pipeline that holds a WATCH or a bare MULTI is a lease in itself. */
  override dispatchAll(requests: readonly Request[]): void {
    if (requests.some((request) => request.effects.needsOneConnection)) {
      const call = { ...requests[0].call, isolated: true };
      for (const request of requests) request.call = call;
    }
    super.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#pool!.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    return new Link(host, { ...this.settings, tracking: false }, plan);
  }

  override failWaiting(toError: ErrorFactory): void {
    super.failWaiting(toError);
    this.#pool?.failWaiting(toError);
  }

  protected route(request: Request): void {
    if (this.cache === undefined) return this.#pool!.dispatch(request);
    this.cache.noteWrite(request);
    this.cache.dispatch(request, this.#pool!);
  }

  protected routeAll(requests: readonly Request[]): void {
    for (const request of requests) this.cache?.noteWrite(request);
    this.#pool!.dispatchAll(requests);
  }

  protected open(): void {
    const pool = (this.#pool = new LinkPool(this, this.settings, {
      options: this.#options,
      limitName: 'maximum',
      whole: this.mainPlan(),
    }));
    this.whenClosed((toError) => pool.close(toError));
  }

  protected offlineError(): Error {
    return this.#pool!.offlineError() ?? new ClientOfflineError(showAddress(this.settings.address));
  }
}
