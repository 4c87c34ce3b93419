import type { AddressResolver } from '../link/dialer';
import type { LinkHost, SessionHolder } from '../link/link-types';
import { LASTING, verbOf } from '../connection/session';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { partsOf } from '../request/transaction';
import { ClientOfflineError, DisconnectsClientError, UnansweredError } from '../errors';
import type { Settings } from '../options/settings';
import { LinkPool } from './link-pool';

/** The error for what relies on a SELECT or the like that ended in `error`, if it must not run. */
export function toKnockOn(error: unknown): Error | undefined {
  if (error instanceof DisconnectsClientError) return new DisconnectsClientError();
  return error instanceof UnansweredError ? new ClientOfflineError(undefined, error) : undefined;
}

/** An endpoint's isolation pool, made on first need and kept in step with the shared link. */
export class Isolator {
  pool: LinkPool | undefined;
  readonly #createPool: () => LinkPool;
  /** The unanswered requests on the shared link that may change the session. */
  readonly #sessionChanges = new Set<Request>();
  #toFinalError: ErrorFactory | undefined;

  constructor(
    host: LinkHost,
    settings: Settings,
    holder: SessionHolder,
    resolver?: AddressResolver,
  ) {
    const plan = {
      options: settings.isolationPool,
      limitName: 'isolationPoolOptions.max',
      resolver,
    };
    this.#createPool = () => new LinkPool(host, { ...settings, tracking: false }, holder, plan);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.#afterSessionChanges(
      (pool) => pool.dispatchAll(requests),
      (error) => requests.forEach((request) => request.reject(error)),
    );
  }

  borrow(): Promise<DedicatedConnection> {
    return new Promise((resolve, reject) =>
      this.#afterSessionChanges((pool) => resolve(pool.borrow()), reject),
    );
  }

  /** Takes note of a session command or a transaction that goes to the shared link. */
  follow(request: Request): void {
    const changes = ({ operation, args }: Request): boolean =>
      operation.session! && (LASTING.test(verbOf(args)) || verbOf(args) === 'EXEC');
    if (!partsOf(request).some(changes)) return;
    this.#sessionChanges.add(request);
    request.whenSettled(() => this.#sessionChanges.delete(request));
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.pool?.close(toError);
  }

  /** A pooled connection has to see a SELECT that came first, even if nobody awaited it. */
  #afterSessionChanges(proceed: (pool: LinkPool) => void, fail: (error: Error) => void): void {
    if (this.pool === undefined) {
      this.pool = this.#createPool();
      if (this.#toFinalError) this.pool.close(this.#toFinalError);
    }
    const { pool } = this;
    let left = this.#sessionChanges.size;
    if (left === 0) return proceed(pool);
    for (const change of this.#sessionChanges) {
      change.whenSettled((error) => {
        const failure = toKnockOn(error);
        if (failure) fail(failure);
        else if (--left === 0) proceed(pool);
      });
    }
  }
}
