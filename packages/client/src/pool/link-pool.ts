import { createPool, type Pool } from 'generic-pool';
import { Node, Yallist } from 'yallist';
import { QueueFullError, TimeoutError } from '../errors';
import { Barrier, hasEffects } from '../link/barrier';
import type { Link } from '../link/link';
import { sizeOf, toFree, weigh, type Weighed } from '../link/memory-limit';
import type { Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import type { DedicatedConnection, Line } from '../request/dispatcher';
import { abortable } from '../request/guard';
import { ignore, shared, type ErrorFactory, type Request } from '../request/request';
import { Alarm, now } from '../time/alarm';

export interface PoolPlan {
  readonly options: IsolationPoolOptions;
  /** The option that a user whose pool is full should raise. */
  readonly limitName: string;
  /** `isLent` tells whether somebody is using that link. */
  openLink(isLent: () => boolean): Link;
}

/** What generic-pool lends. Whoever finds its link unfit gets another in it, and keeps their turn. */
export interface Seat {
  link: Link;
  /** Whether a borrower has changed the connection in a way that the next must not inherit. */
  isChanged: boolean;
  /** When it last came back. */
  idleSince: number;
  /** For its borrower: the last command has left the link. */
  onIdle?: () => void;
}

/** Somebody who waits for a link. */
interface Waiter {
  readonly deadline: number;
  /** The commands that it is wanted for, if they are known. */
  readonly requests: readonly Request[];
  take(seat: Seat): void;
  fail(error: Error): void;
}

/**
 * Lends links, each to one user at a time.
 *
 * A link is lent while it is still connecting, and commands wait in its queue as in any other. So
 * the pool has no failure of its own to handle, but that of being full. A server may refuse one more
 * connection and serve the others, so a borrower whose link is down gets the next that is idle.
 */
export class LinkPool implements Line, Weighed {
  meanSize = 0;
  /** Called when somebody wants a link, for a borrower who could do without its own. */
  onDemand: ((isFull: boolean) => void) | undefined;

  readonly #settings: Settings;
  readonly #plan: PoolPlan;
  readonly #pool: Pool<Seat>;
  readonly #seats = new Set<Seat>();
  readonly #seatOf = new WeakMap<Link, Seat>();
  /** The lent seats whose links have failed to connect, in that order. */
  readonly #stranded = new Set<Seat>();
  /** Those that generic-pool has back, in the order in which it got them. */
  readonly #returned = new Set<Seat>();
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

  constructor(settings: Settings, plan: PoolPlan) {
    this.#settings = settings;
    this.#plan = plan;
    const { idleTimeoutMillis = 30_000, softIdleTimeoutMillis = idleTimeoutMillis } = plan.options;
    const { evictionRunIntervalMillis = Math.min(idleTimeoutMillis, 1000) } = plan.options;
    const factory = {
      create: async () => {
        const seat = { idleSince: now() } as Seat;
        this.#fill(seat);
        this.#seats.add(seat);
        this.#returned.add(seat);
        return seat;
      },
      destroy: async (seat: Seat) => {
        this.#seats.delete(seat);
        seat.link.destroy();
      },
    };
    this.#pool = createPool(factory, {
      // Taking the most recently used link lets the others go idle.
      fifo: false,
      ...plan.options,
      // Its timers are the global ones, which tests fake and which on Workers have no `unref`.
      evictionRunIntervalMillis: 0,
      acquireTimeoutMillis: undefined,
      maxWaitingClients: undefined,
      // Every link is checked as it is lent, without the `validate` that this would call.
      testOnBorrow: false,
    });
    this.#eviction = new Alarm(() => {
      if (softIdleTimeoutMillis > 0) this.#closeIdle(now() - softIdleTimeoutMillis);
      this.#eviction.ringIn(evictionRunIntervalMillis);
    });
    this.#eviction.ringIn(evictionRunIntervalMillis || Infinity);
  }

  get links(): Link[] {
    return [...this.#seats].map(({ link }) => link).filter((link) => !link.isDestroyed);
  }

  get isUp(): boolean {
    return this.links.some((link) => link.isReady);
  }

  /** Whether it has more links than it keeps when they are idle. */
  get hasSurplus(): boolean {
    return this.links.length > this.#plan.options.min!;
  }

  get borrowed(): number {
    return this.#pool.borrowed - (this.#spare ? 1 : 0);
  }

  get waiting(): number {
    return this.#waiters.length;
  }

  get first(): Request | undefined {
    let place = this.#waiters.head;
    while (place?.value.requests.length === 0) place = place.next;
    return place?.value.requests[0];
  }

  /** Whether somebody waits who will get no link until one comes back. */
  get isFull(): boolean {
    return this.borrowed + this.waiting > this.#plan.options.max!;
  }

  /** Why the server cannot be reached, if that is so. */
  offlineError(): Error | undefined {
    return this.isUp ? undefined : this.links.find((link) => link.isDown)?.offlineError(false);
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
      onDone = this.wait(
        run,
        (error) => requests.forEach((request) => request.fail(error)),
        requests,
      );
    }
    for (const request of requests) {
      request.whenSettled(() => {
        if (--unsettled === 0) onDone();
      });
    }
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    let leave: () => void;
    const lent = new Promise<DedicatedConnection>((resolve, reject) => {
      leave = this.wait((seat) => resolve(this.#lend(seat, true)), reject);
    });
    return abortable(lent, signal, () => {
      leave();
      lent.then((connection) => connection.release(), ignore);
    });
  }

  recall(): Request[] {
    const requests = this.links.flatMap((link) => link.recall());
    for (let place = this.#waiters.head, next; place; place = next) {
      next = place.next;
      for (const request of place.value.requests) requests.push(request);
      if (place.value.requests.length > 0) this.#waiters.removeNode(place);
    }
    return requests;
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.#stranded.clear();
    this.#returnSpare();
    this.#alarm.clear();
    this.#eviction.clear();
    const toSharedError = shared(toError);
    while (this.#waiters.head) this.#takeFirst().fail(toSharedError(false));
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
  wait(take: Waiter['take'], fail: Waiter['fail'], requests: readonly Request[] = []): () => void {
    this.onDemand?.(this.borrowed + this.waiting >= this.#plan.options.max!);
    this.#returnSpare();
    const refusal = this.#toFinalError?.(false) ?? this.#makeRoom() ?? this.#findMemory(requests);
    if (refusal) {
      fail(refusal);
      return ignore;
    }
    const deadline = this.#alarm.now() + (this.#plan.options.acquireTimeoutMillis || Infinity);
    const place = new Node<Waiter>({ deadline, requests, take, fail });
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

  /** The same for the memory that a waiter's commands take. */
  #findMemory(requests: readonly Request[]): Error | undefined {
    if (requests.length === 0) return undefined;
    const { dropOldest } = this.#settings;
    const size = sizeOfAll(requests);
    const shortage = weigh(this, this.waiting, requests[0], size, dropOldest);
    if (shortage === undefined || !dropOldest) return shortage?.(false);
    for (let freed = 0; freed < toFree(size) && this.waiting > 0;) {
      const oldest = this.#takeFirst();
      freed += sizeOfAll(oldest.requests);
      oldest.fail(shortage(false));
    }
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
    this.#returned.delete(seat);
    if (this.waiting === 0) return this.release(seat);
    if (!seat.link.isReady) this.#takeIdleLink(seat);
    if (!this.isFit(seat)) {
      seat.link.destroy();
      this.#fill(seat);
    }
    if (seat.link.isDown) this.#stranded.add(seat);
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
    const dispatchAll = (requests: readonly Request[]): void => {
      seat.isChanged ||= isPrivate && requests.some(leavesTrace);
      seat.link.dispatchAll(requests);
    };
    return {
      dispatch: (request) => dispatchAll([request]),
      dispatchAll,
      release: () => this.release(seat),
    };
  }

  /** Returns the function to call once the requests are all settled. */
  #run(seat: Seat, requests: readonly Request[], areSettled: () => boolean): () => void {
    const { isolated } = requests[0].call;
    const connection = this.#lend(seat, isolated);
    let released = false;
    // They have left when all are settled, or when a cluster has taken them to another node.
    const releaseIfDone = (): void => {
      if (released || (!areSettled() && !seat.link.isIdle)) return;
      released = true;
      connection.release();
    };
    seat.onIdle = releaseIfDone;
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
    seat.onIdle = undefined;
    seat.idleSince = now();
    this.#stranded.delete(seat);
    const isClean = !seat.isChanged && !seat.link.isInMulti && seat.link.isIdle;
    if (isClean && this.#stranded.size > 0) this.#relieveWith(seat);
    if (!isClean || !this.isFit(seat)) {
      // At once, so that a blocked command has left the server before its caller goes on.
      seat.link.destroy();
      void this.#pool.destroy(seat);
    } else if (this.#spare === undefined && this.#asked === 0) {
      this.#spare = seat;
    } else {
      this.#giveBack(seat);
    }
  }

  #isLent(seat: Seat): boolean {
    return seat !== this.#spare && this.#pool.isBorrowedResource(seat);
  }

  #returnSpare(): void {
    if (this.#spare) this.#giveBack(this.#spare);
    this.#spare = undefined;
  }

  #giveBack(seat: Seat): void {
    this.#returned.add(seat);
    void this.#pool.release(seat);
  }

  #fill(seat: Seat): void {
    const seatNow = (): Seat => this.#seatOf.get(link)!;
    const link = this.#plan.openLink(() => this.#isLent(seatNow()));
    this.#seat(link, seat);
    link.events.on('link:idle', () => seatNow().onIdle?.());
    // What has ended one connection may have ended the idle ones too, and they have yet to notice.
    link.events.on('link:down', ({ wasReady }) => wasReady || this.#onRefused(seatNow()));
    link.events.on('link:ready', () => {
      this.#stranded.delete(seatNow());
      if (!this.#isLent(seatNow())) this.#relieveWith(seatNow());
    });
    seat.isChanged = false;
    // generic-pool may make one more after closing, for a wait that it still has.
    if (this.#toFinalError) link.destroy(this.#toFinalError);
  }

  #seat(link: Link, seat: Seat): void {
    seat.link = link;
    this.#seatOf.set(link, seat);
  }

  #onRefused(seat: Seat): void {
    if (!this.#isLent(seat) || this.#takeIdleLink(seat)) return;
    this.#stranded.add(seat);
    if (this.isUp) this.onDemand?.(true);
  }

  /** Returns whether there was one that is ready. */
  #takeIdleLink(seat: Seat): boolean {
    const idle = [...this.#returned, this.#spare].findLast((it) => it?.link.isReady);
    if (idle) this.#exchangeLinks(seat, idle);
    return idle !== undefined;
  }

  /** Gives a link that nobody uses to the borrower who has been without one for longest. */
  #relieveWith(idle: Seat): void {
    const [first] = this.#stranded;
    if (first && idle.link.isReady) this.#exchangeLinks(first, idle);
  }

  /** The borrower's link has no connection, so all its commands are unsent and can move with it. */
  #exchangeLinks(lent: Seat, idle: Seat): void {
    const { link } = lent;
    this.#stranded.delete(lent);
    this.#seat(idle.link, lent);
    this.#seat(link, idle);
    const requests = link.recall();
    if (requests.length > 0) lent.link.dispatchAll(requests);
  }

  /** A link that is down is kept for its backoff, until another shows that the server is back. */
  isFit({ link }: Seat): boolean {
    return !link.isDestroyed && !(link.isDown && this.isUp);
  }

  /** Closes the links above `min` that have not been lent since then. Their seats stay, empty. */
  #closeIdle(since: number): void {
    this.#returnSpare();
    let surplus = this.links.length - this.#plan.options.min!;
    // The seats that came back last are lent first, so they are the ones to keep a link.
    for (const seat of this.#returned) {
      if (surplus <= 0 || seat.idleSince >= since) return;
      if (!seat.link.isDestroyed) surplus--;
      seat.link.destroy();
    }
  }
}

function sizeOfAll(requests: readonly Request[]): number {
  return requests.reduce((sum, request) => sum + sizeOf(request), 0);
}

function leavesTrace({ effects: { sets, step, needsOneConnection } }: Request): boolean {
  return sets.length > 0 || (needsOneConnection === true && step === undefined);
}
