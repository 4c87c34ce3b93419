import { heap } from '../heap';

/** Stands for the heap's limit where the runtime does not tell it. */
const ASSUMED_HEAP = 256 * 2 ** 20;

export interface Spender {
  /** What it holds. Only its budget changes this. */
  bytes: number;
  evictOne(): void;
}

/** The bytes that one cache, or several together, may hold. */
export class Budget {
  static #shared: Budget | undefined;

  readonly limit: number;
  readonly #spenders = new Set<Spender>();
  #spent = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** For all caches that have no limit of their own, since they share the heap too. */
  static get shared(): Budget {
    return (Budget.#shared ??= new Budget((heap()?.limit ?? ASSUMED_HEAP) / 4));
  }

  /** Whoever holds the most has to make room. */
  spend(spender: Spender, bytes: number): void {
    spender.bytes += bytes;
    this.#spent += bytes;
    this.#spenders.add(spender);
    while (this.#spent > this.limit) {
      let largest = spender;
      for (const other of this.#spenders) if (other.bytes > largest.bytes) largest = other;
      largest.evictOne();
    }
  }

  refund(spender: Spender, bytes: number): void {
    spender.bytes -= bytes;
    this.#spent -= bytes;
    if (spender.bytes === 0) this.#spenders.delete(spender);
  }
}
