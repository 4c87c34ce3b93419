import { Alarm, queueMicrotask, SUSPECT_AFTER, type Request } from '@keyrail/client/backend';
import { KeyClaims, type Claimant } from './key-claims';
import type { SlotShare } from './slot-share';

export interface TurnTaker extends Claimant {
  readonly request: Request;
  readonly slot: number;
  /** Whether later commands have to keep behind it. They do not for one that may block for ever. */
  readonly isOrdered: boolean;
  /** What its pipeline has in its slot, if that has to run in order. */
  readonly share: SlotShare | undefined;
  /** Its turn has come. */
  proceed(): void;
}

/** What two commands have in common if the later must not pass the earlier. */
type Tie = string | SlotShare;

interface Turn<Taker> {
  readonly taker: Taker;
  readonly ties: readonly Tie[];
  /** How often it is in the `behind` of an earlier turn. */
  ahead: number;
  readonly behind: Turn<Taker>[];
}

/** The commands of one slot that wait for their turn. */
class Line<Taker> {
  readonly turns = new Set<Turn<Taker>>();
  /** For each tie, the turn that waits only for a command that is under way. */
  readonly first = new Map<Tie, Turn<Taker>>();
  readonly last = new Map<Tie, Turn<Taker>>();
  /** The last turn of a command that names no key, and so may use any. */
  fence: Turn<Taker> | undefined;
}

/**
 * Holds a command back while it could run although an earlier one is refused: see `KeyClaims` and
 * `SlotShare`. Later commands wait behind it only if they share a key or a pipeline with it.
 */
export class Turns<Taker extends TurnTaker> {
  readonly #claims = new KeyClaims();
  readonly #lines = new Map<number, Line<Taker>>();
  readonly #patience = new Alarm(() => this.#checkProgress());
  #lastProgress = 0;
  #onDrained: (() => void) | undefined;

  /** Lets a command go now, if it may. If not, `wait` has to follow. */
  take(taker: Taker): boolean {
    const line = this.#lines.size > 0 ? this.#lines.get(taker.slot) : undefined;
    if (this.#isBlocked(taker) || (line && turnsAhead(line, taker, tiesOf(taker)).length > 0))
      return false;
    this.#begin(taker);
    return true;
  }

  wait(taker: Taker): void {
    const line = this.#lines.get(taker.slot) ?? new Line();
    const ties = tiesOf(taker);
    const ahead = turnsAhead(line, taker, ties);
    const turn: Turn<Taker> = { taker, ties, ahead: ahead.length, behind: [] };
    this.#lines.set(taker.slot, line);
    line.turns.add(turn);
    for (const earlier of ahead) earlier.behind.push(turn);
    if (ahead.length === 0) for (const tie of turn.ties) line.first.set(tie, turn);
    if (taker.keys.size === 0) {
      line.last.clear();
      line.fence = turn;
    } else {
      for (const tie of turn.ties) line.last.set(tie, turn);
    }
    taker.share?.noteWait();
  }

  /** The command has been settled, whether or not it has had its turn. */
  end(taker: Taker): void {
    this.#claims.remove(taker);
    taker.share?.leave(taker);
    if (this.#lines.size > 0 && this.#lines.has(taker.slot))
      this.reconsider(taker.slot, tiesOf(taker));
  }

  /** Those who are first in line for these ties may be free to go. */
  reconsider(slot: number, ties: readonly Tie[]): void {
    const line = this.#lines.get(slot);
    const turns = ties.flatMap((tie) => line?.first.get(tie) ?? []);
    // Not from within a reply's callback, where a node may be half-way through closing.
    if (turns.length > 0) queueMicrotask(() => this.#advance(slot, line!, turns));
  }

  waitingIn(slot: number): Taker[] {
    return Array.from(this.#lines.get(slot)?.turns ?? [], ({ taker }) => taker);
  }

  /** Resolves once no command waits for its turn, unless a node is slow. `undefined` if none does. */
  whenDrained(): Promise<void> | undefined {
    if (this.#lines.size === 0) return undefined;
    this.#lastProgress = this.#patience.now();
    this.#patience.ringIn(SUSPECT_AFTER);
    return new Promise((resolve) => (this.#onDrained = resolve));
  }

  clear(): void {
    for (const line of this.#lines.values()) line.turns.clear();
    this.#lines.clear();
    this.#endDraining();
  }

  #isBlocked(taker: Taker): boolean {
    return this.#claims.couldOvertake(taker) || taker.share?.couldOvertake(taker) === true;
  }

  #begin(taker: Taker): void {
    if (taker.isOrdered) this.#claims.add(taker);
    taker.share?.enter(taker);
  }

  /** Lets these turns go if they may, and then those behind them. */
  #advance(slot: number, line: Line<Taker>, turns: Turn<Taker>[]): void {
    for (const turn of turns) {
      const { taker, ties } = turn;
      if (!line.turns.has(turn)) continue;
      if (!taker.request.settled && this.#isBlocked(taker)) {
        for (const tie of ties) line.first.set(tie, turn);
        continue;
      }
      forget(line, turn);
      for (const later of turn.behind) if (--later.ahead === 0) turns.push(later);
      if (this.#onDrained) this.#lastProgress = this.#patience.now();
      if (taker.request.settled) continue;
      this.#begin(taker);
      taker.proceed();
    }
    if (line.turns.size === 0 && this.#lines.get(slot) === line) this.#lines.delete(slot);
    if (this.#lines.size === 0) this.#endDraining();
  }

  #checkProgress(): void {
    const due = this.#lastProgress + SUSPECT_AFTER;
    if (this.#patience.now() < due) this.#patience.ringAt(due);
    else this.#endDraining();
  }

  #endDraining(): void {
    this.#patience.clear();
    this.#onDrained?.();
    this.#onDrained = undefined;
  }
}

function tiesOf({ keys, share }: TurnTaker): Tie[] {
  const ties: Tie[] = [...keys];
  if (share) ties.push(share);
  return ties;
}

function turnsAhead<Taker>(
  line: Line<Taker>,
  { keys }: TurnTaker,
  ties: readonly Tie[],
): Turn<Taker>[] {
  const ahead = line.fence ? [line.fence] : [];
  for (const tie of keys.size === 0 ? line.last.keys() : ties) {
    const last = line.last.get(tie);
    if (last) ahead.push(last);
  }
  return ahead;
}

function forget<Taker>(line: Line<Taker>, turn: Turn<Taker>): void {
  line.turns.delete(turn);
  if (line.fence === turn) line.fence = undefined;
  for (const tie of turn.ties) {
    if (line.first.get(tie) === turn) line.first.delete(tie);
    if (line.last.get(tie) === turn) line.last.delete(tie);
  }
}
