import { queueMicrotask, reaches } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';

/** The writes that were called between one WAIT and the next. */
export interface Round {
  unsettled: number;
  onSettled?: () => void;
}

/** Knows which nodes a client or a task has written to, and which writes are still on their way. */
export class WriteLog {
  readonly nodes = new Set<ClusterNode>();
  /** The client's, if this is a task's. */
  readonly #parent: WriteLog | undefined;
  /** Former primaries for whose writes a WAIT has given 0. They count until the next write. */
  readonly #abandoned = new Set<ClusterNode>();
  #round: Round = { unsettled: 0 };

  constructor(parent?: WriteLog) {
    this.#parent = parent;
  }

  /** A write has been called. Where it ends up is not known until it is settled. */
  begin(): Round {
    this.#round.unsettled++;
    return this.#round;
  }

  /** It is settled. `node` is where it may have run, and `round` is left out if no WAIT waits for it. */
  end(round: Round | undefined, node: ClusterNode | undefined): void {
    if (node !== undefined) this.#note(node);
    if (round !== undefined && --round.unsettled === 0) round.onSettled?.();
  }

  abandon(node: ClusterNode): void {
    this.#abandoned.add(node);
  }

  /** Calls `action` once every write that has been called so far is settled. */
  afterWrites(action: () => void): void {
    const earlier = this.#round;
    if (earlier.unsettled === 0) return action();
    // The next WAIT has to wait for these writes too.
    const next = (this.#round = { unsettled: 1 });
    earlier.onSettled = () =>
      queueMicrotask(() => {
        action();
        this.end(next, undefined);
      });
  }

  #note(node: ClusterNode): void {
    if (this.#parent) this.#parent.#note(node);
    if (this.#abandoned.size > 0) {
      for (const former of this.#abandoned) this.nodes.delete(former);
      this.#abandoned.clear();
    }
    if (this.nodes.has(node)) return;
    this.#forgetDeparted();
    this.nodes.add(node);
  }

  /** One departed node with unconfirmed writes is all that a WAIT has to know of. */
  #forgetDeparted(): void {
    const departed = [...this.nodes].filter((node) => node.isRemoved);
    const kept = departed.find(({ accounts }) =>
      accounts.writes.some(({ counts }) => !reaches(counts, [1])),
    );
    for (const node of departed) if (node !== kept) this.nodes.delete(node);
  }
}
