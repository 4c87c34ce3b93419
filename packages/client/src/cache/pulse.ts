import { Alarm, now } from '../time/alarm';

/** While the cache is in use, it beats after so many ms. A beat is overdue after as many again. */
const QUICK = 5;
/** In between it only has to tell a process that is idle from one that is frozen. */
const SLOW = 250;
/** A beat that is so many ms late shows that the process has not been running. */
const FROZEN = 500;

/**
 * Tells whether the process has been reading its sockets, and so has had its invalidations. A beat
 * comes only after pending I/O has been read.
 */
export class Pulse {
  /** How often the process has woken from a freeze, in which any connection may have died. */
  wakings = 0;

  readonly #onBeat: () => boolean;
  readonly #alarm = new Alarm(() => this.#beat(), false, 'wall');
  #due = Infinity;

  /** `onBeat` returns whether to go on. If not, the next `isOverdue` starts it again. */
  constructor(onBeat: () => boolean) {
    this.#onBeat = onBeat;
  }

  /** Whether the sockets have gone unread for too long. It also brings `wakings` up to date. */
  isOverdue(time: number): boolean {
    const late = time - this.#due;
    if (late > QUICK) this.#noteFreeze(time);
    else if (late < -QUICK) this.#beatAt(time + QUICK);
    return late > QUICK;
  }

  /** Somebody waits for the beat that is overdue. */
  expect(): void {
    this.#alarm.keepAlive(true);
    this.#alarm.ringAt(this.#due);
  }

  stop(): void {
    this.#due = Infinity;
    this.#alarm.clear();
  }

  #noteFreeze(time: number): void {
    if (time - this.#due <= FROZEN) return;
    this.wakings++;
    this.#due = time;
  }

  #beatAt(time: number): void {
    this.#alarm.ringAt((this.#due = time));
  }

  #beat(): void {
    this.#noteFreeze(now());
    this.#due = Infinity;
    this.#alarm.keepAlive(false);
    if (this.#onBeat() && this.#due === Infinity) this.#beatAt(now() + SLOW);
  }
}
