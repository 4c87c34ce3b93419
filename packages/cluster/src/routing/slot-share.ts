import type { Claimant } from './key-claims';

/** With this many commands waiting, asking whether the slot migrates saves round trips. */
const WORTH_ASKING = 3;

/**
 * The commands that one pipeline has for one slot.
 *
 * A migrating slot refuses a command whose key it lacks, and runs the next if it has that one's. So a
 * command waits for the earlier ones to be settled, unless all have the same keys or only read. A long
 * share would take too long in that way, and goes at once if the slot is found not to be migrating.
 */
export class SlotShare {
  /** Whether the slot was not migrating a moment ago. */
  isSteady = false;
  readonly #ask: () => void;
  readonly #underWay = new Set<Claimant>();
  /** The keys that all of those have, if they have the same. */
  #keys: ReadonlySet<string> | undefined;
  #anyWrites = false;
  #waits = 0;

  /** `ask` finds out about `isSteady`. */
  constructor(ask: () => void) {
    this.#ask = ask;
  }

  couldOvertake(later: Claimant): boolean {
    if (this.isSteady || this.#underWay.size === 0) return false;
    return (this.#anyWrites || later.writes) && !this.#hasSameKeys(later);
  }

  enter(command: Claimant): void {
    if (this.isSteady) return;
    const isAlone = this.#underWay.size === 0;
    this.#keys = isAlone || this.#hasSameKeys(command) ? command.keys : undefined;
    this.#anyWrites = command.writes || (!isAlone && this.#anyWrites);
    this.#underWay.add(command);
  }

  leave(command: Claimant): void {
    this.#underWay.delete(command);
  }

  noteWait(): void {
    if (++this.#waits === WORTH_ASKING) this.#ask();
  }

  #hasSameKeys({ keys }: Claimant): boolean {
    return keys.size === this.#keys?.size && [...keys].every((key) => this.#keys!.has(key));
  }
}
