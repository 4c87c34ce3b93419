// Whether un-awaited writes to one key run in the order of the calls.
//
// Each write appends its number to its bucket's journal, which in the end shows the order in which
// they ran. Only an acknowledged write can be late: one that rejected may still be in a frozen server's
// socket, and run at any time. One that a failover lost is not in the journal.
import type { Driver } from '../drivers';
import { BUCKETS, constantKey } from '../ledger';

export const journalKey = (client: string, bucket: number): string =>
  `{${bucket}}journal:${client}`;

export class OrderCheck {
  readonly #driver: Pick<Driver, 'append'>;
  readonly #client: string;
  readonly #acknowledged: Uint8Array;
  #writes = 0;

  constructor(driver: Pick<Driver, 'append'>, client: string, maxWrites: number) {
    this.#driver = driver;
    this.#client = client;
    this.#acknowledged = new Uint8Array(maxWrites);
  }

  /** 1 for each write that was acknowledged. */
  get acknowledged(): Uint8Array {
    return this.#acknowledged.subarray(0, this.#writes);
  }

  /**
   * Writes come in pairs. The first also reads a second key, so a half-moved slot refuses it and
   * accepts the other.
   */
  async write(): Promise<void> {
    const id = this.#writes++;
    const bucket = Math.floor(id / 2) % BUCKETS;
    const readKey = id % 2 === 0 ? constantKey(bucket) : undefined;
    await this.#driver.append(journalKey(this.#client, bucket), `${id} `, readKey);
    this.#acknowledged[id] = 1;
  }
}

/** How many acknowledged writes ran after one that was called later, and how many ran again. */
export function auditJournals(
  acknowledged: Uint8Array,
  journals: readonly Buffer[],
): { reordered: number; repeated: number } {
  const result = { reordered: 0, repeated: 0 };
  for (const journal of journals) {
    const seen = new Set<number>();
    let latest = -1;
    for (const id of (journal.toString().match(/\d+/g) ?? []).map(Number)) {
      if (seen.has(id)) result.repeated++;
      else if (acknowledged[id] && id < latest) result.reordered++;
      seen.add(id);
      latest = Math.max(latest, id);
    }
  }
  return result;
}
