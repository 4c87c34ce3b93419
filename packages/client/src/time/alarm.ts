import {
  captureContext,
  clearTimeout,
  HAS_PROCESS,
  now,
  setImmediate,
  setTimeout,
} from '../runtime';

export { now };

/** The longest delay that `setTimeout` takes. */
const LONGEST_DELAY = 2 ** 31 - 1;
/** A timer that is later than this many ms shows that the process was frozen or blocked. */
const SLACK = 50;

/**
 * One timer that serves many deadlines: it rings at the earliest time it was asked for, and its
 * owner then looks at what is due. It rings only after pending I/O has been read, so a reply that
 * has arrived wins.
 *
 * Time in which the process could not run is not held against a server. The alarm has a clock of its
 * own, which stands still while its timer is overdue. It sleeps a quarter of the way at a time, so
 * however long a freeze lasts, it uses up little more than that.
 */
export class Alarm {
  readonly #ring: () => void;
  readonly #slack: number;
  /** It rings in the async context in which it was made, whoever has set it. */
  readonly #inContext = captureContext();
  #keepsAlive: boolean;
  #timer: NodeJS.Timeout | undefined;
  /** When it rings, on its own clock. */
  #time = Infinity;
  /** Where its clock stops unless the timer has fired. */
  #horizon = Infinity;
  /** For how many ms its clock has stood still. */
  #frozen = 0;

  /** With a `slack` of `Infinity`, its clock never stops and is the same as `now()`. */
  constructor(ring: () => void, keepsAlive = false, slack = SLACK) {
    this.#ring = ring;
    this.#keepsAlive = keepsAlive;
    this.#slack = slack;
  }

  /** The time on its own clock. */
  now(): number {
    const time = now();
    this.#frozen = Math.max(this.#frozen, time - this.#horizon);
    return time - this.#frozen;
  }

  /** Rings at `time` on its own clock, unless it is already set to ring sooner. */
  ringAt(time: number): void {
    // Without a process, the timer that is set may have ended with another request.
    if (time >= this.#time && HAS_PROCESS) return;
    this.#sleep(Math.min(time, this.#time));
  }

  /** The same for a time that is counted from `now()`. */
  ringBy(time: number): void {
    this.ringAt(time - now() + this.now());
  }

  /** Rings after `delay` ms, whatever it was set to before. */
  ringIn(delay: number): void {
    this.clear();
    this.ringAt(this.now() + delay);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#time = this.#horizon = Infinity;
  }

  /** Whether the process stays alive for it. */
  keepAlive(keepsAlive: boolean): void {
    this.#keepsAlive = keepsAlive;
    this.#timer?.[keepsAlive ? 'ref' : 'unref']();
  }

  #sleep(time: number): void {
    if (time === Infinity) return;
    const start = this.now();
    const left = Math.max(1, time - start);
    const delay = Math.ceil(Math.min(left, left / 4 + this.#slack, LONGEST_DELAY));
    clearTimeout(this.#timer);
    this.#time = time;
    this.#horizon = start + delay + this.#slack;
    this.#timer = this.#inContext(() => setTimeout(() => setImmediate(this.#wake), delay));
    this.keepAlive(this.#keepsAlive);
  }

  readonly #wake = (): void => {
    if (this.now() < this.#time) return this.#sleep(this.#time);
    this.clear();
    this.#ring();
  };
}

/** Exponential with jitter. Each delay is longer than the last until they reach the ceiling. */
export function backoff(retries: number, first: number, ceiling: number): number {
  return Math.round(Math.min(first * 2 ** retries, ceiling) * (0.75 + Math.random() / 4));
}
