// Whether a read that may go to a replica sees what every replica is known to have had.
//
// A replica may lag by any amount, so a read asks only for a write that was acknowledged before the
// last checkpoint: a moment at which every replica had caught up. If the write is missing, it was
// either lost in an earlier failover or the read is wrong. The final ledger tells which.
import type { Driver } from '../drivers';
import { BUCKETS, ledgerKey, runsOf, toWrite } from '../ledger';
import type { Migrations } from './migrations';

const NONE = -1;

export class ReplicaReadCheck {
  /** For each write that some reads did not see, how many did not. */
  readonly misses = new Map<number, number>();
  readonly #driver: Pick<Driver, 'readCell'>;
  readonly #client: string;
  readonly #migrations: Migrations;
  /** Each holds the number of one write for each bucket. */
  readonly #acknowledged: number[] = Array(BUCKETS).fill(NONE);
  #marked = [...this.#acknowledged];
  #replicated = this.#marked;
  #reads = 0;

  constructor(driver: Pick<Driver, 'readCell'>, client: string, migrations: Migrations) {
    this.#driver = driver;
    this.#client = client;
    this.#migrations = migrations;
  }

  acknowledge(id: number): void {
    this.#acknowledged[toWrite(id).bucket] = id;
  }

  /** The replicas are about to be waited for. */
  beginCheckpoint(): void {
    this.#marked = [...this.#acknowledged];
  }

  /** They have caught up. */
  endCheckpoint(): void {
    this.#replicated = this.#marked;
  }

  /** Resolves to false if the reply is not one that this read could have. */
  async read(): Promise<boolean> {
    const bucket = this.#reads++ % BUCKETS;
    const known = this.#replicated[bucket];
    // Before the first checkpoint, it is the bucket's first write, which may or may not have run.
    const write = toWrite(known === NONE ? bucket : known);
    const start = performance.now();
    const reply = await this.#driver.readCell(ledgerKey(this.#client, bucket), write.cell);
    if (!Array.isArray(reply) || reply.length !== 1 || reply[0] % write.amount !== 0) return false;
    if (reply[0] === 0 && known !== NONE && !this.#migrations.hasMovedSince(bucket, start)) {
      this.misses.set(known, (this.misses.get(known) ?? 0) + 1);
    }
    return true;
  }
}

/** How many reads missed a write that has survived. */
export function countStaleReads(misses: Map<number, number>, ledger: readonly Buffer[]): number {
  let stale = 0;
  for (const [id, reads] of misses) if (runsOf(id, ledger) > 0) stale += reads;
  return stale;
}
