import { Alarm, now } from '@keyrail/client/backend';
import type { SlotRange } from './announcements';
import { discover, findSources } from './discovery';
import type { NodeHost } from './node';
import type { ClusterSettings } from '../options';
import type { Topology } from './topology';

/** The least time between the end of one refresh and the start of the next. */
const MIN_PAUSE = 100;
/** Lets the redirections of one burst gather, so that one refresh serves them all. */
const GATHER = 10;
const HEALTH_INTERVAL = 250;
/** Under `minimizeConnections` the one connected node may be cut off, and never hear of its successor. */
const SECOND_OPINION_EVERY = 4;

export interface RefreshListener {
  onMap(ranges: SlotRange[]): void;
  /** Nobody answered. */
  onNoMap(): void;
}

/** Decides when the slot map is fetched: one refresh at a time, and never in quick succession. */
export class Refresher {
  /** Why each root last failed. */
  readonly causes: unknown[] = [];
  readonly #host: NodeHost;
  readonly #topology: Topology;
  readonly #settings: ClusterSettings;
  readonly #listener: RefreshListener;
  readonly #due: Alarm;
  readonly #health = new Alarm(() => this.#checkHealth());
  /** Set while a refresh is under way. */
  #round: AbortController | undefined;
  #rounds = 0;
  #stopped = false;
  #lastEnd = -Infinity;

  constructor(
    host: NodeHost,
    topology: Topology,
    settings: ClusterSettings,
    listener: RefreshListener,
  ) {
    this.#host = host;
    this.#topology = topology;
    this.#settings = settings;
    this.#listener = listener;
    this.#due = new Alarm(() => void this.#refresh());
    this.#checkHealth();
    void this.#refresh();
  }

  soon(delay = GATHER): void {
    if (!this.#round && !this.#stopped)
      this.#due.ringBy(Math.max(now() + delay, this.#lastEnd + MIN_PAUSE));
  }

  stop(): void {
    this.#stopped = true;
    this.#round?.abort();
    this.#due.clear();
    this.#health.clear();
  }

  async #refresh(): Promise<void> {
    const { roots, refreshInterval, common, lazy } = this.#settings;
    const nodes = [...this.#topology.nodes.values()];
    const secondOpinion = lazy && ++this.#rounds % SECOND_OPINION_EVERY === 0;
    const sources = findSources(this.#host, nodes, roots, this.causes, secondOpinion);
    this.#round = new AbortController();
    const ranges = await discover(sources, common.connectTimeout, this.#round);
    this.#round = undefined;
    this.#lastEnd = now();
    if (this.#stopped) return;
    this.soon(refreshInterval);
    if (ranges) this.#listener.onMap(ranges);
    else this.#listener.onNoMap();
  }

  /** A frozen node sends no error, so silence has to be looked for. */
  #checkHealth(): void {
    this.#health.ringIn(HEALTH_INTERVAL);
    // While a command waits for a node, only this may be left to keep the process alive.
    this.#health.keepAlive(this.#host.backend.keepsAlive);
    for (const node of this.#topology.nodes.values()) if (!node.checkHealth()) this.soon();
    this.#topology.sweep();
  }
}
