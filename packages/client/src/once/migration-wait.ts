import type { Request } from '../request/request';
import { now } from '../time/alarm';

/** Writes wait no longer than this many ms for a migration, nor than half of `offlineTimeout`. */
const PATIENCE = 1000;
/** A migration counts as over once it has turned no write away for this many ms. */
const LULL = 2000;

/**
 * While a slot migrates key by key, a server turns a write away unless it has both its keys and its
 * ledger. That is mostly over in a moment. If it is not, the plain command is better than none.
 */
export class MigrationWait {
  readonly #patience: number;
  /** The writes that were turned away and are still covered, oldest first. */
  readonly #writes = new Set<Request>();
  #start = -Infinity;
  #lastRefusal = -Infinity;

  constructor(offlineTimeout: number) {
    this.#patience = Math.min(PATIENCE, offlineTimeout / 2);
  }

  /**
   * A write has been turned away. Returns whether it is to go on as the plain command, which it may
   * not if it was ever lost, or would then get ahead of one that still waits.
   */
  endsFor(write: Request): boolean {
    const time = now();
    if (time - this.#lastRefusal > LULL) this.#start = time;
    this.#lastRefusal = time;
    this.#writes.add(write);
    const isOver = time - this.#start >= this.#patience;
    return this.#oldest() === write && isOver && write.losses === 0 && this.#writes.delete(write);
  }

  #oldest(): Request | undefined {
    for (const write of this.#writes) {
      if (!write.settled) return write;
      this.#writes.delete(write);
    }
    return undefined;
  }
}
