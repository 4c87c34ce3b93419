import { queueMicrotask } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';

/** The writes that were called between one WAIT and the next. */
export interface Round {
  unsettled: number;
  onSettled?: () => void;
}

export interface WrittenNode {
  /** Counts the writes, so that a WAIT can tell whether one has come while it waited. */
  writes: number;
  /** The node's outages at the last write. WAIT knows nothing of an earlier connection's writes. */
  outages: number;
  /** What the last WAIT or WAITAOF has counted, if no write has come since. */
  confirmed: readonly number[] | undefined;
}

/** Knows which nodes one set of connections has written to, since only those can answer for a WAIT. */
export class WriteLog {
  readonly nodes = new Map<ClusterNode, WrittenNode>();
  #round: Round = { unsettled: 0 };

  /** A write has been called. Where it ends up is not known until it is settled. */
  begin(): Round {
    this.#round.unsettled++;
    return this.#round;
  }

  /** It is settled. `node` is where it may have run. */
  end(round: Round, node: ClusterNode | undefined): void {
    if (node !== undefined) this.#note(node);
    if (--round.unsettled === 0) round.onSettled?.();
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
    const written = this.nodes.get(node);
    if (written === undefined) {
      this.#forgetDeparted();
      this.nodes.set(node, { writes: 1, outages: node.outages, confirmed: undefined });
    } else {
      written.writes++;
      written.outages = node.outages;
      written.confirmed = undefined;
    }
  }

  /** One departed node with unconfirmed writes is all that a WAIT has to know of. */
  #forgetDeparted(): void {
    const departed = [...this.nodes].filter(([node]) => node.isRemoved);
    const kept = departed.find(([, { confirmed }]) => confirmed === undefined);
    for (const entry of departed) if (entry !== kept) this.nodes.delete(entry[0]);
  }
}
