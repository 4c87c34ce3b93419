import { BUCKETS } from '../ledger';

/**
 * Knows when each bucket's slot last moved. Meanwhile the servers themselves hide its keys: a scan
 * may have passed the node that they move to, and a replica may say that they do not exist.
 */
export class Migrations {
  readonly #endedAt = new Float64Array(BUCKETS).fill(-Infinity);

  begin(bucket: number): void {
    this.#endedAt[bucket] = Infinity;
  }

  /** All have ended, and every replica has caught up. */
  end(): void {
    for (const [bucket, time] of this.#endedAt.entries()) {
      if (time === Infinity) this.#endedAt[bucket] = performance.now();
    }
  }

  /** `time` is by `performance.now()`. */
  hasMovedSince(bucket: number, time: number): boolean {
    return this.#endedAt[bucket] >= time;
  }
}
