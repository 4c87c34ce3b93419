import { createPool, type Pool } from 'generic-pool';
import { endWhenAbandoned } from '../backend/endpoint';
import type { AddressResolver } from '../link/dialer';
import { Link } from '../link/link';
import type { LinkHost, LinkPlan, SessionHolder } from '../link/link-types';
import type { Session } from '../connection/session';
import type { Dispatcher, DedicatedConnection } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { ignore, send, type ErrorFactory, type Request } from '../request/request';
import { QueueFullError, TimeoutError } from '../errors';
import type { Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';

export interface PoolPlan {
  readonly options: IsolationPoolOptions;
  /** The option that a user whose pool is full should raise. */
  readonly limitName: string;
  readonly resolver?: AddressResolver;
  /** Hears of the pool as of one link, which is down while none is ready. Idle links reconnect. */
  readonly whole?: LinkPlan;
}

/** What generic-pool lends. Whoever finds its link unfit puts another in, and keeps their turn. */
interface Seat {
  link: Link;
}

/** generic-pool hands its limit to `setTimeout`, which takes a longer one for 1 ms. */
const LONGEST_WAIT = 2 ** 31 - 1;
const UNWATCH = toOperation('unwatch', { session: true });

/**
 * Lends links, each to one user at a time.
 *
 * A link is lent while it is still connecting, and commands wait in its queue as in any other. So
 * the pool has no failure of its own to handle, but that of being full.
 */
export class LinkPool implements Dispatcher {
  readonly #host: LinkHost;
  readonly #settings: Settings;
  readonly #holder: SessionHolder;
  readonly #plan: PoolPlan;
  readonly #pool: Pool<Seat>;
  readonly #seats = new Set<Seat>();
  /** Rejects the wait of each who is waiting for a link. */
  readonly #waiters = new Set<(error: Error) => void>();
  /** Set once the pool is closed. */
  #toFinalError: ErrorFactory | undefined;

  constructor(host: LinkHost, settings: Settings, holder: SessionHolder, plan: PoolPlan) {
    this.#host = host;
    this.#settings = settings;
    this.#holder = holder;
    this.#plan = plan;
    const { idleTimeoutMillis = 30_000, acquireTimeoutMillis = 0, max } = plan.options;
    const factory = {
      create: async () => {
        const seat = {} as Seat;
        this.#fill(seat, holder.session);
        this.#seats.add(seat);
        return seat;
      },
      destroy: async (seat: Seat) => {
        this.#seats.delete(seat);
        seat.link.destroy();
      },
    };
    this.#pool = createPool(factory, {
      evictionRunIntervalMillis: Math.min(idleTimeoutMillis, 1000),
      numTestsPerEvictionRun: max,
      // Taking the most recently used link lets the others go idle. Only those above `min` may go.
      fifo: false,
      softIdleTimeoutMillis: idleTimeoutMillis,
      ...plan.options,
      idleTimeoutMillis: Number.MAX_SAFE_INTEGER,
      acquireTimeoutMillis: Math.min(Math.ceil(acquireTimeoutMillis), LONGEST_WAIT),
      // Every link is checked as it is lent, without the `validate` that this would call.
      testOnBorrow: false,
    });
  }

  get links(): Link[] {
    return [...this.#seats].map(({ link }) => link).filter((link) => !link.isDestroyed);
  }

  get borrowed(): number {
    return this.#pool.borrowed;
  }

  get waiting(): number {
    return this.#waiters.size;
  }

  /** Why the server cannot be reached, if that is so. */
  offlineError(): Error | undefined {
    return this.#isUp() ? undefined : this.links.find((link) => link.isDown)?.offlineError(false);
  }

  dispatch(request: Request): void {
    this.dispatchAll([request]);
  }

  /** Borrows a link for as long as these requests are on it. */
  dispatchAll(requests: readonly Request[]): void {
    this.#acquire().then(
      (seat) => this.#run(seat, requests),
      (error: Error) => requests.forEach((request) => request.fail(error)),
    );
  }

  async borrow(): Promise<DedicatedConnection> {
    const seat = await this.#acquire();
    const { link } = seat;
    const dispatch = (request: Request): void => {
      link.dispatch(request);
      endWhenAbandoned(request, link);
    };
    return {
      dispatch,
      dispatchAll: (requests) => requests.forEach(dispatch),
      release: () => this.#release(seat),
    };
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    for (const reject of this.#waiters) reject(toError(false));
    this.#waiters.clear();
    this.#pool
      .drain()
      .then(() => this.#pool.clear())
      .catch(ignore);
    for (const seat of [...this.#seats]) {
      seat.link.destroy(toError);
      // A task may never end, and the timers of those who wait for its link hold the process.
      this.#release(seat);
    }
  }

  /** The link has the session as it is now, whatever SELECT comes during the wait. */
  #acquire(): Promise<Seat> {
    const { session } = this.#holder;
    return new Promise((resolve, reject) => {
      if (this.#toFinalError) return reject(this.#toFinalError(false));
      if (this.#waiters.size >= this.#settings.maxQueueLength) {
        const [victim] = this.#settings.dropOldest ? this.#waiters : [reject];
        victim(new QueueFullError('commandsQueueMaxLength'));
        if (!this.#waiters.delete(victim)) return;
      }
      this.#waiters.add(reject);
      this.#pool.acquire().then(
        (seat) => {
          // generic-pool cannot withdraw a wait.
          if (!this.#waiters.delete(reject)) return this.#release(seat);
          if (!this.#isFit(seat, session)) {
            seat.link.destroy();
            this.#fill(seat, session);
          }
          resolve(seat);
        },
        (error: Error) => this.#waiters.delete(reject) && reject(this.#toFullError(error)),
      );
    });
  }

  /** Takes a link back clean, or not at all. */
  #release(seat: Seat): void {
    // Closing may have taken it back already.
    if (!this.#pool.isBorrowedResource(seat)) return;
    const { link } = seat;
    const { tracker } = link;
    link.onActivity = undefined;
    const dirty = tracker.inMulti || (tracker.active && link.isDown);
    if (dirty || link.waiting + link.inFlight > 0 || !this.#isFit(seat, this.#holder.session)) {
      // At once, so that a blocked command has left the server before its caller goes on.
      link.destroy();
      return void this.#pool.destroy(seat);
    }
    if (tracker.active) send(link, ['UNWATCH'], UNWATCH).catch(() => link.destroy());
    void this.#pool.release(seat);
  }

  #fill(seat: Seat, session: Session): void {
    const { resolver, whole } = this.#plan;
    // One link speaks for all, or an outage would be announced a hundred times over.
    const speaks = (): boolean =>
      !this.#isUp() && (this.#host.status === 'ready' || link === this.links[0]);
    const plan: LinkPlan = whole
      ? {
          ...whole,
          impatient: this.#host.status === 'connecting',
          onSocketOpen: () => this.#host.status !== 'ready' && speaks() && whole.onSocketOpen?.(),
          onDown: (cause) => cause && speaks() && whole.onDown?.(cause),
        }
      : {
          impatient: true,
          // Only a link that somebody uses is worth reconnecting.
          onDown: () => this.#pool.isBorrowedResource(seat) || link.destroy(),
        };
    const link: Link = new Link(this.#host, this.#settings, { session }, { ...plan, resolver });
    seat.link = link;
    // The waits that are left at closing are served dead links.
    if (this.#toFinalError) link.destroy(this.#toFinalError);
  }

  #isFit({ link }: Seat, session: Session): boolean {
    // A link that is down is kept for its backoff, until another shows that the server is back.
    if (link.isDestroyed || (link.isDown && this.#isUp())) return false;
    return link.session === session;
  }

  #isUp(): boolean {
    return this.links.some((link) => link.isReady);
  }

  #run(seat: Seat, requests: readonly Request[]): void {
    const { link } = seat;
    const live = requests.filter((request) => !request.settled);
    let unsettled = live.length;
    let released = false;
    // They have left when all are settled, or when a cluster has taken them to another node.
    const releaseIfDone = (): void => {
      if (released || (unsettled > 0 && link.waiting + link.inFlight > 0)) return;
      released = true;
      this.#release(seat);
    };
    for (const request of live) {
      request.whenSettled(() => --unsettled === 0 && releaseIfDone());
    }
    link.onActivity = releaseIfDone;
    link.dispatchAll(live);
    releaseIfDone();
  }

  #toFullError({ name }: Error): Error {
    const { options, limitName } = this.#plan;
    const full = `All ${options.max} pooled connections are in use (${limitName})`;
    if (name !== 'TimeoutError') return new QueueFullError(full);
    const waited = `${full}, and none came free within ${options.acquireTimeoutMillis} ms`;
    return this.offlineError() ?? new TimeoutError(waited);
  }
}
