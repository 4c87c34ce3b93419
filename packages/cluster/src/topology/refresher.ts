import { Alarm, now, queueMicrotask } from '@keyrail/client/backend';
import type { SlotRange } from './announcements';
import { discover, findSources } from './discovery';
import type { NodeHost } from './node';
import type { Topology } from './topology';

/** The least time between the end of one refresh and the start of the next. */
const MIN_PAUSE = 100;
/** While a node stays down and nothing waits for it, the pause doubles up to this. */
const LONGEST_PAUSE = 10_000;
/** Lets the redirections of one burst gather, so that one refresh serves them all. */
const GATHER = 10;
const HEALTH_INTERVAL = 250;
/** Under `minimizeConnections` the one connected node may be cut off, and never hear of its successor. */
const SECOND_OPINION_EVERY = 4;

export interface RefreshListener {
  /** Returns whether the map was news. */
  onMap(ranges: SlotRange[]): boolean;
  /** Nobody answered. */
  onNoMap(): void;
}

/** Decides when the slot map is fetched: one refresh at a time, and seldom if nothing comes of it. */
export class Refresher {
  /** Why each root last failed. */
  readonly causes: unknown[] = [];
  readonly #host: NodeHost;
  readonly #topology: Topology;
  readonly #listener: RefreshListener;
  readonly #due = new Alarm(() => void this.#refresh());
  readonly #health = new Alarm(() => this.#checkHealth());
  /** Set while a refresh is under way. */
  #round: AbortController | undefined;
  /** Those who wait for a refresh that has yet to begin. */
  readonly #waiters: ((gotMap: boolean) => void)[] = [];
  #rounds = 0;
  /** How many refreshes in a row have changed nothing, while some node was down. */
  #fruitless = 0;
  #stopped = false;
  #lastEnd = -Infinity;

  constructor(host: NodeHost, topology: Topology, listener: RefreshListener) {
    this.#host = host;
    this.#topology = topology;
    this.#listener = listener;
  }

  start(): void {
    this.#checkHealth();
    // Its rounds ask for the first map.
    if (!this.#host.cluster.search) void this.#refresh();
  }

  /** A command is waiting for news. */
  soon(delay = GATHER): void {
    this.#schedule(Math.max(now() + delay, this.#lastEnd + MIN_PAUSE));
  }

  /** A node is down, but no command waits for it. */
  sometime(): void {
    const pause = Math.min(MIN_PAUSE * 2 ** this.#fruitless, LONGEST_PAUSE);
    this.#schedule(Math.max(now() + GATHER, this.#lastEnd + pause));
  }

  /** Resolves when a refresh that began after this call has ended, to whether it got a map. */
  fetch(): Promise<boolean> {
    return new Promise((resolve) => {
      if (this.#stopped) return resolve(false);
      // The calls of one tick share a refresh.
      if (this.#waiters.push(resolve) === 1) queueMicrotask(() => void this.#refresh());
    });
  }

  stop(): void {
    this.#stopped = true;
    this.#round?.abort();
    this.#due.clear();
    this.#health.clear();
    for (const resolve of this.#waiters.splice(0)) resolve(false);
  }

  #schedule(time: number): void {
    if (!this.#round && !this.#stopped) this.#due.ringBy(time);
  }

  async #refresh(): Promise<void> {
    if (this.#round || this.#stopped) return;
    const { refreshInterval, common, lazy, search } = this.#host.cluster;
    const nodes = [...this.#topology.nodes.values()];
    const secondOpinion = lazy && ++this.#rounds % SECOND_OPINION_EVERY === 0;
    const sources = findSources(this.#host, nodes, this.causes, secondOpinion);
    const waiters = this.#waiters.splice(0);
    this.#due.clear();
    this.#round = new AbortController();
    const isOwn = (ranges: SlotRange[]): boolean => this.#topology.recognises(ranges);
    const patience = search?.timeout ?? common.connectTimeout;
    const ranges = await discover(sources, isOwn, patience, this.#round);
    this.#round = undefined;
    this.#lastEnd = now();
    if (!this.#stopped) {
      this.soon(refreshInterval);
      if (ranges === undefined) this.#listener.onNoMap();
      else this.#fruitless = this.#listener.onMap(ranges) ? 0 : this.#fruitless + 1;
    }
    for (const resolve of waiters) resolve(ranges !== undefined);
    if (this.#waiters.length > 0) void this.#refresh();
  }

  /** A frozen node sends no error, so silence has to be looked for. */
  #checkHealth(): void {
    this.#health.ringIn(HEALTH_INTERVAL);
    // While a command waits for a node, only this may be left to keep the process alive.
    this.#health.keepAlive(this.#host.session.keepsAlive);
    const unhealthy = [...this.#topology.nodes.values()].filter((node) => !node.checkHealth());
    if (unhealthy.length === 0) this.#fruitless = 0;
    else if (unhealthy.every((node) => node.isIdle)) this.sometime();
    else this.soon();
    this.#topology.sweep();
  }
}
