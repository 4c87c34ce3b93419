import { Alarm, type BackendHost } from '@keyrail/client/backend';
import type { ClusterOptions, Search } from '../options';
import type { ClusterNode } from './node';

/** What a round needs of its cluster. */
export interface RoundHost {
  /** Asks these roots and the known nodes for the slot map, and rejects if none gives it. */
  findMap(roots: ClusterOptions['rootNodes']): Promise<void>;
  /** Those of which one has to be ready, for the cluster to be. */
  wantedNodes(): ClusterNode[];
  offlineError(): Error;
}

/**
 * The attempts to reach a cluster whose owner has a `Search`. A round finds the roots, gets the slot
 * map, and fails if every node then refuses a connection. It is the cluster that says when it is ready.
 */
export class Rounds {
  readonly #events: BackendHost['events'];
  readonly #search: Search;
  readonly #host: RoundHost;
  readonly #pause = new Alarm(() => this.begin(), true);
  /** The round that is under way, with the nodes that it has yet to hear of. */
  #round: { awaited?: Set<ClusterNode> } | undefined;
  #failures = 0;
  #isClosed = false;

  constructor({ events }: BackendHost, search: Search, host: RoundHost) {
    this.#events = events;
    this.#search = search;
    this.#host = host;
  }

  /** Begins a round now, unless one is under way. */
  begin(): void {
    if (this.#round) return;
    const round = (this.#round = {});
    this.#pause.clear();
    this.#events.emit('backend:attempt', undefined);
    this.#run(round).catch((cause: Error) => round === this.#round && this.fail(cause));
  }

  /** A node has refused a connection, or has left the cluster. */
  giveUpOn(node: ClusterNode): void {
    const awaited = this.#round?.awaited;
    if (awaited?.delete(node) && awaited.size === 0) this.fail(this.#host.offlineError());
  }

  /** Ends a round, or the cluster's being ready, which needs no cause. */
  fail(cause?: Error): void {
    this.#round = undefined;
    let delay: number | false = false;
    try {
      delay = this.#search.pause(this.#failures++, cause);
    } catch (error) {
      cause = error as Error;
    }
    // The owner may have closed the cluster.
    if (this.#isClosed) return;
    if (delay === false)
      return this.#events.emit('backend:end', { cause: cause ?? this.#host.offlineError() });
    this.#pause.ringIn(delay);
    this.#events.emit('backend:down', { cause, delay });
  }

  /** The cluster is ready. */
  succeed(): void {
    this.#round = undefined;
    this.#failures = 0;
    this.#pause.clear();
  }

  close(): void {
    this.#isClosed = true;
    this.succeed();
  }

  async #run(round: { awaited?: Set<ClusterNode> }): Promise<void> {
    if (round !== this.#round) return;
    const roots = await this.#search.roots();
    if (round !== this.#round) return;
    await this.#host.findMap(roots);
    if (round !== this.#round) return;
    round.awaited = new Set(this.#host.wantedNodes());
    for (const node of round.awaited) node.link?.hurry();
  }
}
