import { Alarm, now, queueMicrotask } from '@keyrail/client/backend';
import type { SlotRange } from './announcements';
import { discover, findSources } from './discovery';
import type { NodeHost } from './node';
import type { Topology } from './topology';
import { Trouble } from './trouble';

/** The least time between the end of one refresh and the start of the next. */
const MIN_PAUSE = 100;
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
  /** A failover is noticed a sixth of its length late on average, and 1.25 s late at most. */
  readonly #waiting = new Trouble(0.35, 1000);
  readonly #nodeDown = new Trouble(1, 10_000);
  /** Keeps the clients that have met the same trouble from asking at the same time. */
  #jitter = 1;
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

  /** The slot map is known to be out of date. */
  soon(delay = GATHER): void {
    this.#schedule(Math.max(now() + delay, this.#lastEnd + MIN_PAUSE));
  }

  /** A command or a subscription waits for a node that may have been replaced. */
  again(): void {
    this.#after(this.#waiting.pause());
  }

  /** A node is down, but no command waits for it. */
  sometime(): void {
    this.#after(this.#nodeDown.pause());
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

  #after(pause: number): void {
    this.soon(Math.max(GATHER, this.#lastEnd + pause * this.#jitter - now()));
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
    this.#jitter = 0.75 + Math.random() / 2;
    if (!this.#stopped) {
      this.soon(refreshInterval);
      if (ranges === undefined) this.#listener.onNoMap();
      else if (this.#listener.onMap(ranges))
        for (const trouble of [this.#waiting, this.#nodeDown]) trouble.forget();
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
    if (unhealthy.some((node) => !node.isIdle)) this.again();
    else if (unhealthy.length > 0) this.sometime();
    this.#topology.sweep();
  }
}
