import { ClientOfflineError, invalidArgument } from '../errors';
import { Link, type LinkHost } from '../link/link';
import type { LinkPlan } from '../link/link-types';
import { showAddress, type Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import { LinkPool } from '../pool/link-pool';
import { SharedConnection } from '../pool/shared-connection';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { Backend, type Equipment } from './backend';

/** The backend of `createClientPool`: what blocks or changes state borrows a link, and the rest share one. */
export class Pooled extends Backend {
  readonly #options: IsolationPoolOptions;
  #pool: LinkPool | undefined;
  #shared: SharedConnection | undefined;

  constructor(settings: Settings, options: IsolationPoolOptions, equipment: Equipment) {
    super(settings, equipment);
    this.#options = options;
  }

  get usage(): { total: number; inUse: number; waiting: number } {
    const inUse = (this.#pool?.borrowed ?? 0) - Number(this.#shared?.isIdle ?? false);
    return {
      total: this.#pool?.links.length ?? 0,
      inUse: Math.max(inUse, 0),
      waiting: this.#shared?.waiting ?? 0,
    };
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
    const target = mayShare(request) ? this.#shared! : this.#pool!;
    if (this.cache === undefined) return target.dispatch(request);
    this.cache.noteWrite(request);
    this.cache.dispatch(request, target);
  }

  protected routeAll(requests: readonly Request[]): void {
    for (const request of requests) this.cache?.noteWrite(request);
    (requests.every(mayShare) ? this.#shared! : this.#pool!).dispatchAll(requests);
  }

  protected open(): void {
    const pool = (this.#pool = new LinkPool(this, this.settings, {
      options: this.#options,
      limitName: 'maximum',
      whole: this.mainPlan(),
    }));
    this.#shared = new SharedConnection(pool, this.settings);
    this.whenClosed((toError) => pool.close(toError));
  }

  protected offlineError(): Error {
    return this.#pool!.offlineError() ?? new ClientOfflineError(showAddress(this.settings.address));
  }
}

function mayShare(request: Request): boolean {
  return !request.call.isolated && !request.isBarrier && !request.blocks;
}
