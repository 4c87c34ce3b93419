import type { Link } from '../link/link';
import { makeRoom } from '../link/queue-limit';
import type { Settings } from '../options/settings';
import type { CallSettings } from '../request/call-settings';
import { send, type Line } from '../request/dispatcher';
import { Queue } from '../request/queue';
import { ignore, type Request } from '../request/request';
import { queueMicrotask } from '../runtime';
import { Alarm } from '../time/alarm';
import type { LinkPool, Seat } from './link-pool';

/** A connection that has owed a reply for this long is left to the commands that it has. */
const SLOW = 500;
/** How often its connections are looked at while they have work. */
const REVIEW_INTERVAL = 250;

/**
 * Lets the commands of a pool that need no connection of their own share one, and with it their
 * writes. It keeps that connection until somebody else needs it.
 */
export class SharedConnection implements Line {
  readonly #pool: LinkPool;
  readonly #settings: Settings;
  /** The commands that wait while the pool is being asked for a connection. */
  readonly #gathered = new Queue<Request>();
  /** The seats that it has let go of, and that still have its commands. */
  readonly #former = new Set<Seat>();
  /** The first command of each pipeline, which is known by the options that its commands share. */
  readonly #heads = new WeakMap<CallSettings, Request>();
  readonly #alarm = new Alarm(() => this.#review());
  /** Whether a command has come since the last review, or else whether one is due. */
  #activity: 'recent' | 'earlier' | 'none' = 'none';
  #isTesting = false;
  #isAsking = false;
  #seat: Seat | undefined;
  #lastWrite: Request | undefined;

  constructor(pool: LinkPool, settings: Settings) {
    this.#pool = pool;
    this.#settings = settings;
    pool.onDemand = (isFull) => {
      if (isFull || this.isIdle) this.#letGo();
    };
  }

  /** Whether it holds a connection that has nothing to do. */
  get isIdle(): boolean {
    return this.#seat?.link.isIdle === true;
  }

  /** How many commands and tasks wait for a connection of the pool. */
  get waiting(): number {
    return this.#pool.waiting - Number(this.#isAsking) + this.#gathered.length;
  }

  get unanswered(): number {
    return this.#seat?.link.unanswered ?? this.waiting;
  }

  dispatch(request: Request): void {
    if (!request.operation.readOnly) this.#lastWrite = request;
    const link = this.#usableLink();
    if (link === undefined) this.#gather(request);
    else link.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.#lastWrite = requests.findLast(({ operation }) => !operation.readOnly) ?? this.#lastWrite;
    for (const [at, request] of requests.entries())
      if (request.call !== requests[at - 1]?.call) this.#heads.set(request.call, request);
    const link = this.#usableLink();
    if (link === undefined) for (const request of requests) this.#gather(request);
    else link.dispatchAll(requests);
  }

  /** Calls `action` once the last write that it has been given is settled. */
  afterWrites(action: () => void): void {
    if (this.#lastWrite?.settled === false)
      this.#lastWrite.whenSettled(() => queueMicrotask(action));
    else action();
  }

  recall(): Request[] {
    return this.#gathered.takeAll();
  }

  close(): void {
    this.#alarm.clear();
  }

  #usableLink(): Link | undefined {
    if (this.#activity === 'none') this.#alarm.ringIn(REVIEW_INTERVAL);
    this.#activity = 'recent';
    const seat = this.#seat;
    if (seat === undefined) return undefined;
    if (this.#pool.isFit(seat) && seat.link.overdue < SLOW) return seat.link;
    seat.link.leave();
    this.#letGo();
    return undefined;
  }

  #gather(request: Request): void {
    if (request.settled || !makeRoom(this.#gathered, this.waiting, request, this.#settings)) return;
    this.#gathered.push(request);
    if (this.#isAsking) return;
    this.#isAsking = true;
    this.#pool.wait(
      (seat) => {
        this.#seat = seat;
        seat.link.dispatchAll(this.#takeGathered());
        if (this.#pool.waiting > 0) this.#pool.onDemand!(this.#pool.isFull);
      },
      (error) => this.#takeGathered().forEach((each) => each.fail(error)),
    );
  }

  #takeGathered(): Request[] {
    this.#isAsking = false;
    return this.#gathered.takeAll();
  }

  /** Gives the connection back once it has answered what it has. */
  #letGo(): void {
    const seat = this.#seat;
    if (seat === undefined) return;
    this.#seat = undefined;
    if (seat.link.isIdle) return this.#pool.release(seat);
    this.#former.add(seat);
    seat.onIdle = () => {
      this.#former.delete(seat);
      this.#pool.release(seat);
    };
  }

  #review(): void {
    const seats = [...this.#former, ...(this.#seat ? [this.#seat] : [])];
    const hasWork = this.#isAsking || seats.some(({ link }) => !link.isIdle);
    if (hasWork || this.#activity === 'recent') {
      this.#activity = 'earlier';
      this.#alarm.ringIn(REVIEW_INTERVAL);
      if (seats.some(isStuck)) void this.#moveOn();
    } else {
      this.#activity = 'none';
      // The pool closes only the idle connections that it has back.
      if (this.#pool.hasSurplus) this.#letGo();
    }
  }

  /**
   * Takes the unsent commands off the connections that have gone silent. Another has to answer a
   * PING first: where the whole server is slow or the pool is full, they are best off where they are.
   */
  async #moveOn(): Promise<void> {
    if (this.#isTesting) return;
    this.#isTesting = true;
    const isAnswered = await send(this, ['PING']).catch(ignore);
    this.#isTesting = false;
    for (const { link } of isAnswered ? [...this.#former].filter(isStuck) : []) {
      const unsent = link.recall();
      // What has been written in part keeps its connection, and with that its order.
      const hasBegun = ({ call }: Request): boolean =>
        call.isPipeline && (this.#heads.get(call)?.sends ?? 0) > 0;
      const staying = unsent.filter(hasBegun);
      if (staying.length > 0) link.dispatchAll(staying);
      if (staying.length < unsent.length) this.dispatchAll(unsent.filter((it) => !hasBegun(it)));
    }
  }
}

function isStuck({ link }: Seat): boolean {
  return link.waiting > 0 && link.overdue >= SLOW;
}
