import type { Request } from '@keyrail/client/backend';
import type { Backlog } from './backlog';

interface Entry {
  readonly requests: readonly Request[];
  readonly proceed: () => void;
  isWaitingForMap: boolean;
}

/**
 * Holds requests until the first slot map has come. A command for all nodes waits here for a new map
 * too, and all that is called meanwhile stays behind it, so that FLUSHALL takes no later write along.
 */
export class MapGate {
  /** Whether a request may go on at once. */
  isOpen = false;
  hasMap = false;
  readonly #backlog: Backlog;
  readonly #fetchMap: () => Promise<void>;
  #entries: Entry[] = [];
  #next = 0;
  #isClosed = false;

  constructor(backlog: Backlog, fetchMap: () => Promise<void>) {
    this.#backlog = backlog;
    this.#fetchMap = fetchMap;
  }

  /** Calls `proceed` when it is these requests' turn, or when the cluster has closed. */
  pass(requests: readonly Request[], needsFreshMap: boolean, proceed: () => void): void {
    if (this.#isClosed || (this.isOpen && !needsFreshMap)) return proceed();
    const entry = { requests, proceed, isWaitingForMap: needsFreshMap && this.hasMap };
    this.isOpen = false;
    this.#entries.push(entry);
    for (const request of requests) this.#backlog.admit(request);
    if (!entry.isWaitingForMap) return;
    void this.#fetchMap().then(() => {
      entry.isWaitingForMap = false;
      this.#advance();
    });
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

  #advance(): void {
    while (this.#next < this.#entries.length) {
      const { requests, proceed, isWaitingForMap } = this.#entries[this.#next];
      if (isWaitingForMap && !this.#isClosed) {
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
