// The keys that the soak uses, and how their contents give a doubled write away.
//
// Write number `id` adds `id + 1` to a 32-bit cell that is its alone. Its reply is therefore unique,
// and in the end the cell says how often it ran: twice is a doubled write, and never, although it
// was acknowledged, is a write that asynchronous replication lost.

/** Each bucket has a hash tag, and so a slot, of its own. */
export const BUCKETS = 64;

/** What the caller of a write was told. */
export const Told = { nothing: 0, done: 1, doneTwice: 2, maybe: 3, notRun: 4 } as const;

export const ledgerKey = (client: string, bucket: number): string => `{${bucket}}ledger:${client}`;
export const constantKey = (bucket: number): string => `{${bucket}}constant`;
export const constantOf = (bucket: number): string => `€ ${bucket} `.repeat(bucket + 1);

export interface Write {
  bucket: number;
  cell: number;
  amount: number;
}

export function toWrite(id: number): Write {
  return { bucket: id % BUCKETS, cell: Math.floor(id / BUCKETS), amount: id + 1 };
}

/** How often a write has run, by the ledger's bytes. */
export function runsOf(id: number, buckets: readonly Buffer[]): number {
  const { bucket, cell, amount } = toWrite(id);
  const bytes = buckets[bucket];
  return cell * 4 < bytes.length ? bytes.readUInt32BE(cell * 4) / amount : 0;
}

export interface Audit {
  doubled: number;
  /** Acknowledged, but not in the data that survived. It is the servers' doing. */
  lost: number;
  /** In the data, although its error said `mayHaveRun: false`. */
  denied: number;
}

/** The writes that were acknowledged, and are not in the ledger. */
export function lostWrites(told: Uint8Array, buckets: readonly Buffer[]): number[] {
  const lost: number[] = [];
  for (const [id, outcome] of told.entries()) {
    if (outcome === Told.done && runsOf(id, buckets) === 0) lost.push(id);
  }
  return lost;
}

/** Compares what the callers were told, by write, with the ledger's bytes, by bucket. */
export function audit(told: Uint8Array, buckets: readonly Buffer[]): Audit {
  const result = { doubled: 0, lost: lostWrites(told, buckets).length, denied: 0 };
  for (const [id, outcome] of told.entries()) {
    const runs = runsOf(id, buckets);
    // A reply is a witness too, in case a failover has since erased the evidence.
    if (runs > 1 || outcome === Told.doneTwice) result.doubled++;
    if (runs > 0 && outcome === Told.notRun) result.denied++;
  }
  return result;
}
