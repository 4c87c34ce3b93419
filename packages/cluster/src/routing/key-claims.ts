export interface Claimant {
  readonly slot: number;
  readonly hasSeveralKeys: boolean;
  readonly writes: boolean;
  /** Worked out on first use, which most commands never come to. */
  readonly keys: ReadonlySet<string>;
  /** One more key, of an exactly-once write. Writes that share only that have no order to keep. */
  readonly ledger: string | undefined;
  /** What it has claimed, while it is under way. */
  claim: Claim | undefined;
}

/** Stands for all the commands under way that read, or write, exactly these keys. */
export interface Claim {
  readonly id: string;
  /** It holds in no other: a command with keys of two slots never runs. */
  readonly slot: number;
  readonly keys: readonly string[];
  readonly ledger: string | undefined;
  readonly index: Index;
  holders: number;
}

type Index = Map<string, Set<Claim>>;

/**
 * The keys of the commands under way that have more than one.
 *
 * While a slot migrates, a node refuses such a command if it has only some of the keys, and runs the
 * next command if it has all of that one's. A client cannot know beforehand that a slot migrates. So a
 * command that shares a key with an earlier one must not be sent behind it, unless it has all of that
 * one's keys and would thus be refused too, or both only read.
 */
export class KeyClaims {
  readonly #claims = new Map<string, Claim>();
  readonly #reads: Index = new Map();
  readonly #writes: Index = new Map();

  couldOvertake(later: Claimant): boolean {
    if (this.#writes.size > 0 && conflicts(this.#writes, later)) return true;
    return later.writes && this.#reads.size > 0 && conflicts(this.#reads, later);
  }

  add(claimant: Claimant): void {
    if (!claimant.hasSeveralKeys) return;
    const keys = [...claimant.keys];
    const { ledger } = claimant;
    if (keys.length < 2 && ledger === undefined) return;
    const id = JSON.stringify([claimant.slot, claimant.writes, keys, ledger]);
    let claim = this.#claims.get(id);
    if (claim === undefined) {
      const index = claimant.writes ? this.#writes : this.#reads;
      this.#claims.set(id, (claim = { id, slot: claimant.slot, keys, ledger, index, holders: 0 }));
      for (const key of keys) index.set(key, (index.get(key) ?? new Set<Claim>()).add(claim));
    }
    claim.holders++;
    claimant.claim = claim;
  }

  remove(claimant: Claimant): void {
    const { claim } = claimant;
    if (claim === undefined) return;
    claimant.claim = undefined;
    if (--claim.holders > 0) return;
    this.#claims.delete(claim.id);
    for (const key of claim.keys) {
      const claims = claim.index.get(key)!;
      claims.delete(claim);
      if (claims.size === 0) claim.index.delete(key);
    }
  }
}

function conflicts(index: Index, { slot, keys, ledger }: Claimant): boolean {
  const seen = new Set<Claim>();
  for (const key of keys) {
    for (const claim of index.get(key) ?? []) {
      if (claim.slot !== slot) continue;
      if (claim.ledger !== undefined && claim.ledger !== ledger) return true;
      if (!seen.has(claim) && !claim.keys.every((its) => keys.has(its))) return true;
      seen.add(claim);
    }
  }
  return false;
}
