/** Counts a client's unsettled commands, wherever they are, for `drained()` and `close()`. */
export class PendingCount {
  count = 0;
  /** How many there have been. */
  started = 0;
  /** While memory is short, `drained()` waits until there are fewer than this. */
  room = Infinity;
  #waiters: { limit: number; resolve: () => void }[] = [];
  #highestLimit = 0;

  increment(): void {
    this.count++;
    this.started++;
  }

  decrement(): void {
    if (--this.count < this.#highestLimit) this.#wake();
  }

  /** Resolves once fewer than `limit` are left. */
  below(limit: number): Promise<void> {
    if (this.count < limit) return Promise.resolve();
    this.#highestLimit = Math.max(this.#highestLimit, limit);
    return new Promise((resolve) => this.#waiters.push({ limit, resolve }));
  }

  #wake(): void {
    this.#highestLimit = 0;
    this.#waiters = this.#waiters.filter(({ limit, resolve }) => {
      if (this.count < limit) resolve();
      else this.#highestLimit = Math.max(this.#highestLimit, limit);
      return this.count >= limit;
    });
  }
}
