// What each kind of fault has cost a client.

export type Access = 'write' | 'read';

export interface Toll {
  /** How many operations rejected, by cause. A scan counts as one read. */
  rejected: Record<Access, Record<string, number>>;
  /** The most ms for which any one bucket saw no operation succeed. */
  longestPause: number;
}

/** Books all that happens to the fault that was announced last. */
export class Tally {
  readonly tolls = new Map<string, Toll>();
  /** The faults in their order. */
  readonly faults: string[] = [];
  /** For each write, the index in `faults` of the one under which it was acknowledged. */
  readonly acknowledgedUnder: Uint16Array;
  #toll!: Toll;

  constructor(maxWrites: number) {
    this.acknowledgedUnder = new Uint16Array(maxWrites);
    this.begin('none yet');
  }

  begin(fault: string): void {
    this.faults.push(fault);
    this.#toll = this.tolls.get(fault) ?? { rejected: { write: {}, read: {} }, longestPause: 0 };
    this.tolls.set(fault, this.#toll);
  }

  acknowledge(write: number): void {
    this.acknowledgedUnder[write] = this.faults.length - 1;
  }

  reject(access: Access, cause: string): void {
    const counts = this.#toll.rejected[access];
    counts[cause] = (counts[cause] ?? 0) + 1;
  }

  pause(ms: number): void {
    this.#toll.longestPause = Math.max(this.#toll.longestPause, ms);
  }
}

/** A tally's data, as it arrives from another process. */
export type Books = Pick<Tally, 'tolls' | 'faults' | 'acknowledgedUnder'>;

/** How many of these writes were acknowledged under each kind of fault. */
export function countByFault(books: Books, writes: readonly number[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const write of writes) {
    const fault = books.faults[books.acknowledgedUnder[write]];
    counts.set(fault, (counts.get(fault) ?? 0) + 1);
  }
  return counts;
}
