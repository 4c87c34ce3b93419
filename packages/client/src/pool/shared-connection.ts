import type { Link } from '../link/link';
import { makeRoom } from '../link/queue-limit';
import type { Settings } from '../options/settings';
import type { Line } from '../request/dispatcher';
import { Queue } from '../request/queue';
import type { Request } from '../request/request';
import { queueMicrotask } from '../runtime';
import type { LinkPool, Seat } from './link-pool';

/** A connection that has owed a reply for this long is left to the commands that it has. */
const SLOW = 500;

/**
 * Lets the commands of a pool that need no connection of their own share one, and with it their
 * writes. It keeps that connection until somebody else needs it.
 */
export class SharedConnection implements Line {
  readonly #pool: LinkPool;
  readonly #settings: Settings;
  /** The commands that wait while the pool is being asked for a connection. */
  readonly #gathered = new Queue<Request>();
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

  #usableLink(): Link | undefined {
    const seat = this.#seat;
    if (seat === undefined) return undefined;
    if (this.#pool.isFit(seat) && seat.link.overdue < SLOW) return seat.link;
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
    if (seat.link.isIdle) this.#pool.release(seat);
    else seat.onIdle = () => this.#pool.release(seat);
  }
}
