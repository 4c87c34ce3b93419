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
/** No turn of a busy event loop takes longer, so a longer stop is a freeze in any case. */
const LONGEST_TURN = 5000;

/**
 * The time that an alarm counts: all of it, that in which the process is not frozen, or that in
 * which it is not busy either. The last is for what takes both sides, as a handshake does.
 */
type Clock = 'wall' | 'running' | 'attentive';

/**
 * One timer that serves many deadlines: it rings at the earliest time it was asked for, and its
 * owner then looks at what is due. It rings only after pending I/O has been read, so a reply that
 * has arrived wins.
 *
 * Time in which the process could not run is not held against a server. The alarm has a clock of its
 * own, which stands still while its timer is overdue. It sleeps a quarter of the way at a time, so
 * however long a freeze lasts, it uses up little more than that.
 *
 * A process whose timers are late twice in a row is not frozen but busy, and its time counts.
 */
export class Alarm {
  readonly #ring: () => void;
  readonly #slack: number;
  readonly #longestTurn: number;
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
  /** When its timer should fire, and when one last fired late. Both are times of `now()`. */
  #due = Infinity;
  #lastLate = -Infinity;

  constructor(ring: () => void, keepsAlive = false, clock: Clock = 'running') {
    this.#ring = ring;
    this.#keepsAlive = keepsAlive;
    this.#slack = clock === 'wall' ? Infinity : SLACK;
    this.#longestTurn = clock === 'running' ? LONGEST_TURN : 0;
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
    // After a late timer, a short one shows whether the process runs freely again.
    const mayBeBusy = now() - this.#lastLate < SLACK;
    const longest = mayBeBusy ? SLACK : LONGEST_DELAY;
    const delay = Math.ceil(Math.min(left, left / 4 + this.#slack, longest));
    clearTimeout(this.#timer);
    this.#time = time;
    this.#due = now() + delay;
    this.#horizon = start + delay + this.#slack + (mayBeBusy ? this.#longestTurn : 0);
    this.#timer = this.#inContext(() => setTimeout(this.#onTimer, delay));
    this.keepAlive(this.#keepsAlive);
  }

  readonly #onTimer = (): void => {
    const lag = now() - this.#due;
    if (lag > SLACK && lag < this.#longestTurn) this.#lastLate = now();
    if (this.now() < this.#time) this.#sleep(this.#time);
    else setImmediate(this.#wake);
  };

  readonly #wake = (): void => {
    // It may have been put off meanwhile.
    if (this.now() < this.#time) return this.#sleep(this.#time);
    this.clear();
    this.#ring();
  };
}

/** Exponential with jitter. Each delay is longer than the last until they reach the ceiling. */
export function backoff(retries: number, first: number, ceiling: number): number {
  return Math.round(Math.min(first * 2 ** retries, ceiling) * (0.75 + Math.random() / 4));
}
