import { createPool, type Pool } from 'generic-pool';
import { Node, Yallist } from 'yallist';
import { QueueFullError, TimeoutError } from '../errors';
import { Barrier, hasEffects } from '../link/barrier';
import { Link, type LinkHost } from '../link/link';
import type { AddressResolver, LinkPlan } from '../link/link-types';
import type { Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import type { DedicatedConnection, Dispatcher } from '../request/dispatcher';
import { ignore, shared, type ErrorFactory, type Request } from '../request/request';
import { Alarm } from '../time/alarm';

export interface PoolHost extends LinkHost {
  readonly status: string;
}

export interface PoolPlan {
  readonly options: IsolationPoolOptions;
  /** The option that a user whose pool is full should raise. */
  readonly limitName: string;
  readonly resolver?: AddressResolver;
  /** Hears of the pool as of one link, which is down while none is ready. Idle links reconnect. */
  readonly whole?: LinkPlan;
}

/** What generic-pool lends. Whoever finds its link unfit puts another in, and keeps their turn. */
export interface Seat {
  link: Link;
  /** Whether a borrower has changed the connection in a way that the next must not inherit. */
  isChanged: boolean;
}

/** Somebody who waits for a link. */
interface Waiter {
  readonly deadline: number;
  take(seat: Seat): void;
  fail(error: Error): void;
}

/**
 * Lends links, each to one user at a time.
 *
 * A link is lent while it is still connecting, and commands wait in its queue as in any other. So
 * the pool has no failure of its own to handle, but that of being full.
 */
export class LinkPool implements Dispatcher {
  /** Called when somebody wants a link, for a borrower who could do without its own. */
  onDemand: ((isFull: boolean) => void) | undefined;
  readonly #host: PoolHost;
  readonly #settings: Settings;
  readonly #plan: PoolPlan;
  readonly #pool: Pool<Seat>;
  readonly #seats = new Set<Seat>();
  /** The line is kept here, since a wait cannot be withdrawn from generic-pool's own. */
  readonly #waiters = new Yallist<Waiter>();
  readonly #alarm = new Alarm(() => this.#expire());
  readonly #eviction: Alarm;
  /** How many seats generic-pool has been asked for, and has yet to give. */
  #asked = 0;
  /**
   * A seat that has come back, but that generic-pool gets only at the next eviction run. A loop of
   * blocking commands takes it again and again, which spares each a tenth of its time.
   */
  #spare: Seat | undefined;
  /** Set once the pool is closed. */
  #toFinalError: ErrorFactory | undefined;

  constructor(host: PoolHost, settings: Settings, plan: PoolPlan) {
    this.#host = host;
    this.#settings = settings;
    this.#plan = plan;
    const { idleTimeoutMillis = 30_000, max } = plan.options;
    const { evictionRunIntervalMillis = Math.min(idleTimeoutMillis, 1000) } = plan.options;
    const factory = {
      create: async () => {
        const seat = {} as Seat;
        this.#fill(seat);
        this.#seats.add(seat);
        return seat;
      },
      destroy: async (seat: Seat) => {
        this.#seats.delete(seat);
        seat.link.destroy();
      },
    };
    this.#pool = createPool(factory, {
      numTestsPerEvictionRun: max,
      // Taking the most recently used link lets the others go idle. Only those above `min` may go.
      fifo: false,
      softIdleTimeoutMillis: idleTimeoutMillis,
      ...plan.options,
      evictionRunIntervalMillis: 0,
      idleTimeoutMillis: Number.MAX_SAFE_INTEGER,
      acquireTimeoutMillis: undefined,
      maxWaitingClients: undefined,
      // Every link is checked as it is lent, without the `validate` that this would call.
      testOnBorrow: false,
    });
    // generic-pool's own timer is the global one, which tests fake and which on Workers has no `unref`.
    this.#eviction = new Alarm(() => {
      this.#returnSpare();
      (this.#pool as Pool<Seat> & { _evict(): void })._evict();
      this.#eviction.ringIn(evictionRunIntervalMillis);
    });
    this.#eviction.ringIn(evictionRunIntervalMillis || Infinity);
  }

  get links(): Link[] {
    return [...this.#seats].map(({ link }) => link).filter((link) => !link.isDestroyed);
  }

  get borrowed(): number {
    return this.#pool.borrowed - (this.#spare ? 1 : 0);
  }

  get waiting(): number {
    return this.#waiters.length;
  }

  /** Whether somebody waits who will get no link until one comes back. */
  get isFull(): boolean {
    return this.borrowed + this.waiting > this.#plan.options.max!;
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
    let unsettled = requests.length;
    if (unsettled === 0) return;
    let onDone: () => void = ignore;
    const run = (seat: Seat): void => {
      onDone = this.#run(seat, requests, () => unsettled === 0);
    };
    const spare = this.#spare;
    if (spare !== undefined && this.isFit(spare)) {
      this.#spare = undefined;
      run(spare);
    } else {
      onDone = this.wait(run, (error) => requests.forEach((request) => request.fail(error)));
    }
    for (const request of requests) {
      request.whenSettled(() => {
        if (--unsettled === 0) onDone();
      });
    }
  }

  borrow(): Promise<DedicatedConnection> {
    return new Promise((resolve, reject) => {
      this.wait((seat) => resolve(this.#lend(seat, true)), reject);
    });
  }

  /** Rejects whoever waits for a link. */
  failWaiting(toError: ErrorFactory): void {
    const toSharedError = shared(toError);
    while (this.#waiters.head) this.#takeFirst().fail(toSharedError(false));
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.#returnSpare();
    this.#alarm.clear();
    this.#eviction.clear();
    this.failWaiting(toError);
    this.#pool
      .drain()
      .then(() => this.#pool.clear())
      .catch(ignore);
    for (const seat of [...this.#seats]) {
      seat.link.destroy(toError);
      // A task may never end, and generic-pool would wait for its link for ever.
      this.release(seat);
    }
  }

  /** Joins the line. Returns the function that leaves it. */
  wait(take: Waiter['take'], fail: Waiter['fail']): () => void {
    this.onDemand?.(this.borrowed + this.waiting >= this.#plan.options.max!);
    this.#returnSpare();
    const refusal = this.#toFinalError?.(false) ?? this.#makeRoom();
    if (refusal) {
      fail(refusal);
      return ignore;
    }
    const deadline = this.#alarm.now() + (this.#plan.options.acquireTimeoutMillis || Infinity);
    const place = new Node<Waiter>({ deadline, take, fail });
    this.#waiters.pushNode(place);
    this.#alarm.ringAt(deadline);
    this.#askForSeats();
    return () => place.list?.removeNode(place);
  }

  /** Returns why nobody more may wait, if that is so. */
  #makeRoom(): Error | undefined {
    const { max, maxWaitingClients = Infinity } = this.#plan.options;
    if (this.borrowed + this.waiting >= max! + maxWaitingClients)
      return new QueueFullError(this.#describeLimit());
    if (this.waiting < this.#settings.maxQueueLength) return undefined;
    const error = new QueueFullError('commandsQueueMaxLength');
    if (!this.#settings.dropOldest) return error;
    this.#takeFirst().fail(error);
    return undefined;
  }

  #askForSeats(): void {
    while (this.#asked < Math.min(this.waiting, this.#plan.options.max!)) {
      this.#asked++;
      this.#pool.acquire().then((seat) => this.#onSeat(seat), ignore);
    }
  }

  #onSeat(seat: Seat): void {
    this.#asked--;
    if (this.waiting === 0) return this.release(seat);
    if (!this.isFit(seat)) {
      seat.link.destroy();
      this.#fill(seat);
    }
    this.#takeFirst().take(seat);
    this.#askForSeats();
  }

  #takeFirst(): Waiter {
    const first = this.#waiters.head!;
    this.#waiters.removeNode(first);
    return first.value;
  }

  #expire(): void {
    const waited = `and none came free within ${this.#plan.options.acquireTimeoutMillis} ms`;
    const toError = shared(
      () => this.offlineError() ?? new TimeoutError(`${this.#describeLimit()}, ${waited}`),
    );
    const time = this.#alarm.now();
    while (this.#waiters.head && this.#waiters.head.value.deadline <= time)
      this.#takeFirst().fail(toError(false));
    if (this.#waiters.head) this.#alarm.ringAt(this.#waiters.head.value.deadline);
  }

  #describeLimit(): string {
    return `All ${this.#plan.options.max} pooled connections are in use (${this.#plan.limitName})`;
  }

  /** `isPrivate`: what the borrower changes is no change of the whole pool's state. */
  #lend(seat: Seat, isPrivate: boolean): DedicatedConnection {
    const { link } = seat;
    const dispatchAll = (requests: readonly Request[]): void => {
      seat.isChanged ||= isPrivate && requests.some(leavesTrace);
      link.dispatchAll(requests);
    };
    return {
      dispatch: (request) => dispatchAll([request]),
      dispatchAll,
      release: () => this.release(seat),
    };
  }

  /** Returns the function to call once the requests are all settled. */
  #run(seat: Seat, requests: readonly Request[], areSettled: () => boolean): () => void {
    const { link } = seat;
    const { isolated } = requests[0].call;
    const connection = this.#lend(seat, isolated);
    let released = false;
    // They have left when all are settled, or when a cluster has taken them to another node.
    const releaseIfDone = (): void => {
      if (released || (!areSettled() && link.waiting + link.inFlight > 0)) return;
      released = true;
      connection.release();
    };
    link.onActivity = releaseIfDone;
    const live = requests.filter((request) => !request.settled);
    // A SELECT in an isolated pipeline holds for the rest of that pipeline, and for nothing else.
    const hasOwnState = live.length > 1 && isolated && live.some(hasEffects);
    (hasOwnState
      ? new Barrier(this.#settings, live[0].state!, connection)
      : connection
    ).dispatchAll(live);
    releaseIfDone();
    return releaseIfDone;
  }

  /** Takes a link back clean, or not at all. A WATCH is undone ahead of the next transaction. */
  release(seat: Seat): void {
    // Closing may have taken it back already.
    if (!this.#isLent(seat)) return;
    const { link } = seat;
    link.onActivity = undefined;
    if (seat.isChanged || link.isInMulti || link.waiting + link.inFlight > 0 || !this.isFit(seat)) {
      // At once, so that a blocked command has left the server before its caller goes on.
      link.destroy();
      void this.#pool.destroy(seat);
    } else if (this.#spare === undefined && this.#asked === 0) {
      this.#spare = seat;
    } else {
      void this.#pool.release(seat);
    }
  }

  #isLent(seat: Seat): boolean {
    return seat !== this.#spare && this.#pool.isBorrowedResource(seat);
  }

  #returnSpare(): void {
    if (this.#spare) void this.#pool.release(this.#spare);
    this.#spare = undefined;
  }

  #fill(seat: Seat): void {
    const { resolver, whole } = this.#plan;
    // Only one pooled link reports an outage, so it is emitted once and not a hundred times.
    const reports = (): boolean =>
      !this.#isUp() && (this.#host.status === 'ready' || link === this.links[0]);
    const plan: LinkPlan = whole
      ? {
          ...whole,
          impatient: this.#host.status === 'connecting',
          onSocketOpen: () => {
            if (this.#host.status !== 'ready' && reports()) whole.onSocketOpen?.();
          },
          onDown: (cause) => {
            if (cause && reports()) whole.onDown?.(cause);
          },
        }
      : {
          impatient: true,
          // Only a link that somebody uses is worth reconnecting.
          onDown: () => {
            if (!this.#isLent(seat)) link.destroy();
          },
        };
    const link: Link = new Link(this.#host, this.#settings, { ...plan, resolver });
    seat.link = link;
    seat.isChanged = false;
    // generic-pool may make one more after closing, for a wait that it still has.
    if (this.#toFinalError) link.destroy(this.#toFinalError);
  }

  /** A link that is down is kept for its backoff, until another shows that the server is back. */
  isFit({ link }: Seat): boolean {
    return !link.isDestroyed && !(link.isDown && this.#isUp());
  }

  #isUp(): boolean {
    return this.links.some((link) => link.isReady);
  }
}

function leavesTrace({ effects: { sets, step, needsOneConnection } }: Request): boolean {
  return sets.length > 0 || (needsOneConnection === true && step === undefined);
}
