import { now } from '@keyrail/client/backend';

/** Trouble that nobody has spoken of for this long is over. */
const FORGOTTEN_AFTER = 1500;

/** Spaces the attempts to get out of some trouble: the longer it has lasted, the longer the pause. */
export class Trouble {
  readonly #share: number;
  readonly #longestPause: number;
  #since = 0;
  #lastSeen = -Infinity;

  /** A pause is this `share` of the time that the trouble has lasted. */
  constructor(share: number, longestPause: number) {
    this.#share = share;
    this.#longestPause = longestPause;
  }

  /** Notes that it goes on, and returns the pause in ms. */
  pause(): number {
    const time = now();
    if (time - this.#lastSeen > FORGOTTEN_AFTER) this.#since = time;
    this.#lastSeen = time;
    return Math.min((time - this.#since) * this.#share, this.#longestPause);
  }

  /** Something has changed, and more may follow. */
  forget(): void {
    this.#lastSeen = -Infinity;
  }
}
