import type { Request } from '@keyrail/client/backend';
import type { Backlog } from './backlog';
import type { SlotQueues } from './slot-queues';

interface Entry {
  readonly requests: readonly Request[];
  readonly proceed: () => void;
  /** The queues that have yet to let the earlier calls go. */
  behind: SlotQueues | undefined;
  isWaiting: boolean;
}

/**
 * Holds requests until the first slot map has come. A command for all nodes waits here for a new map
 * too, and all that is called meanwhile stays behind it, so that FLUSHALL takes no later write along.
 * It also waits for the earlier calls that the slot queues hold, so that FLUSHALL leaves none of them.
 */
export class MapGate {
  /** Whether a request may go on at once. */
  isOpen = false;
  hasMap = false;
  readonly #backlog: Backlog;
  readonly #fetchMap: () => Promise<unknown>;
  #entries: Entry[] = [];
  #next = 0;
  #isClosed = false;

  constructor(backlog: Backlog, fetchMap: () => Promise<unknown>) {
    this.#backlog = backlog;
    this.#fetchMap = fetchMap;
  }

  /**
   * Calls `proceed` when it is these requests' turn, or when the cluster has closed. `behind` is given
   * if they begin with a command for all nodes.
   */
  pass(requests: readonly Request[], behind: SlotQueues | undefined, proceed: () => void): void {
    if (this.#isClosed || (this.isOpen && !behind)) return proceed();
    const entry = { requests, proceed, behind, isWaiting: false };
    this.isOpen = false;
    this.#entries.push(entry);
    for (const request of requests) this.#backlog.admit(request);
    if (behind && this.hasMap) this.#wait(entry, this.#fetchMap());
  }

  onMap(): void {
    if (this.hasMap) return;
    this.hasMap = true;
    this.#advance();
  }

  close(): void {
    this.#isClosed = true;
    this.#advance();
  }

  #wait(entry: Entry, event: Promise<unknown> | undefined): void {
    entry.isWaiting = event !== undefined;
    void event?.then(() => {
      entry.isWaiting = false;
      this.#advance();
    });
  }

  #advance(): void {
    while (this.#next < this.#entries.length) {
      const entry = this.#entries[this.#next];
      const { requests, proceed, behind } = entry;
      if (behind && !entry.isWaiting) {
        entry.behind = undefined;
        this.#wait(entry, behind.turns.whenDrained());
      }
      if (entry.isWaiting && !this.#isClosed) {
        this.#entries = this.#entries.slice(this.#next);
        this.#next = 0;
        return;
      }
      this.#next++;
      for (const request of requests) this.#backlog.remove(request);
      proceed();
    }
    this.#entries = [];
    this.#next = 0;
    this.isOpen = true;
  }
}
