/** A link in the chain of a slot's writes. A read holds the one that was last when it left. */
export interface Mark {
  readonly keys?: ReadonlySet<string>;
  readonly sequence: number;
  next?: Mark;
}

interface Command {
  readonly slot: number;
  readonly sequence: number;
  readonly keys: ReadonlySet<string>;
}

/**
 * Notes what is written while reads are out on replicas. The primary does not wait for those, so one
 * that comes back unanswered may be too late for a second try.
 */
export class ReplicaReads {
  readonly #slots = new Map<number, { reads: number; last: Mark }>();
  #lastFlush = -1;

  begin({ slot }: Command): Mark {
    let log = this.#slots.get(slot);
    if (log === undefined) this.#slots.set(slot, (log = { reads: 0, last: { sequence: -1 } }));
    log.reads++;
    return log.last;
  }

  end({ slot }: Command): void {
    const log = this.#slots.get(slot)!;
    if (--log.reads === 0 && log.last.keys) log.last = { sequence: -1 };
  }

  /** `isFlush` says that it concerns every key. */
  noteWrite(write: Command, isFlush: boolean): void {
    if (this.#slots.size === 0) return;
    const { sequence } = write;
    const log = this.#slots.get(write.slot);
    if (isFlush) this.#lastFlush = Math.max(this.#lastFlush, sequence);
    else if (log?.reads) log.last = log.last.next = { keys: write.keys, sequence };
  }

  /** Whether a write that was called after the read, to one of its keys, may have run. */
  isOvertaken(read: Command, mark: Mark): boolean {
    const keys = [...read.keys];
    for (let write = mark.next; write; write = write.next)
      if (write.sequence > read.sequence && keys.some((key) => write.keys!.has(key))) return true;
    return this.#lastFlush > read.sequence;
  }
}
