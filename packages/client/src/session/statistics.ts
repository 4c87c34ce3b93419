import type { BackendHost } from '../backend/backend';
import type { ClientStats } from './interface';

/** Counts what a session's events tell, and adds what its links hold now. */
export class Statistics {
  readonly #host: BackendHost;
  #reconnects = 0;

  constructor(host: BackendHost) {
    this.#host = host;
    host.events.on('link:ready', ({ isFirst }) => {
      if (!isFirst) this.#reconnects++;
    });
  }

  read(): ClientStats {
    const { links, pending, cache } = this.#host;
    let waiting = 0;
    let inFlight = 0;
    let connections = 0;
    for (const link of links) {
      waiting += link.waiting;
      inFlight += link.inFlight;
      if (link.isReady) connections++;
    }
    return {
      // Some wait outside every link: at the barrier, for a pooled connection, or for a slot's node.
      waiting: Math.max(waiting, pending.count - inFlight),
      inFlight,
      connections,
      reconnects: this.#reconnects,
      cacheHits: cache?.hits ?? 0,
      cacheMisses: cache?.misses ?? 0,
      cacheEntries: cache?.size ?? 0,
    };
  }
}
