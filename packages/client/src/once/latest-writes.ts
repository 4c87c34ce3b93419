import { confirmsWrites, runsScript } from '../request/effects';
import { nameOfKey } from '../request/footprint';
import type { Request } from '../request/request';
import { keysOf } from '../request/transaction';

/** Settled writes are dropped once there are this many entries, or twice as many as the last time. */
const FIRST_PRUNING = 256;

/**
 * The latest covered write to each key.
 *
 * A server turns a covered write back if it has forgotten the wrapper, or lost the ledger. The covered
 * writes behind it then come back too, but a plain one would run, and so would a wrapper that brings its
 * source. Those have to wait for it.
 */
export class LatestWrites {
  readonly #byKey = new Map<string, Request>();
  #last: Request | undefined;
  #pruneAt = FIRST_PRUNING;

  add(write: Request): void {
    const { operation, args } = write;
    for (const position of operation.keys(args)) this.#byKey.set(nameOfKey(args[position]), write);
    this.#last = write;
    if (this.#byKey.size < this.#pruneAt) return;
    for (const [name, { settled }] of this.#byKey) if (settled) this.#byKey.delete(name);
    this.#pruneAt = Math.max(FIRST_PRUNING, 2 * this.#byKey.size);
  }

  /** An unsettled write that this request must not get ahead of. A read can be done again. */
  ahead(request: Request): Request | undefined {
    const { operation, args } = request;
    if (this.#last === undefined || operation.readOnly) return undefined;
    const keys = keysOf(request);
    if (keys.length > 0 && request.blocks) return undefined;
    const mayConcernAny = (): boolean =>
      operation.replacesData === true || runsScript(args) || confirmsWrites(args);
    if (keys.length === 0) return !this.#last.settled && mayConcernAny() ? this.#last : undefined;
    return keys
      .map((key) => this.#byKey.get(nameOfKey(key)))
      .find((write) => write && !write.settled);
  }
}
