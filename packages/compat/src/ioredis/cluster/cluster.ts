import { invalidArgument, UnansweredError } from '@keyrail/client';
import { defined, invalidOption, Seam } from '@keyrail/client/view';
import { keySlot } from '@keyrail/cluster';
import { conceal } from '../../shared/conceal';
import { ORIGIN, toCall, toPromise, withCallback, type Command } from '../command';
import { Commander } from '../commander';
import { DIALECT, dialectOf, type Dialect } from '../dialect';
import { Engine, within } from '../engine';
import { ClusterAllFailedError, translate } from '../errors';
import { ENGINE, IS_TRACED } from '../methods';
import { checkClusterOptions } from '../option-checks';
import { refuseContainer } from '../options';
import { CHECK_PIPELINE } from '../pipeline';
import { Redis } from '../redis';
import type { Callback } from '../types';
import type { Call } from '../verb';
import { addressOf, type ClusterClient } from './nodes';
import { CLUSTER_DEFAULTS, READ_FROM, REFRESH_TIMEOUT } from './options';
import type { ClusterNode, ClusterOptions, NodeRole } from './options';
import { ClusterPlan } from './plan';
import { readStartupNodes } from './startup';

const planOf = (cluster: Cluster): ClusterPlan => cluster[ENGINE].plan as ClusterPlan;

/** A client for a cluster, which it discovers from the startup nodes. It connects when it is made. */
export class Cluster extends Commander {
  /** @internal */
  static get [DIALECT](): Dialect {
    return dialectOf(Redis);
  }

  readonly isCluster: boolean = true;
  options: ClusterOptions;
  /** They are read at each attempt to connect, so `clusterRetryStrategy` may replace them. */
  startupNodes: readonly ClusterNode[];

  constructor(startupNodes: readonly ClusterNode[], options?: ClusterOptions) {
    super();
    refuseContainer(options);
    const dialect = dialectOf(new.target);
    this.startupNodes = startupNodes;
    this.options = { ...CLUSTER_DEFAULTS, ...defined(options) };
    checkClusterOptions(this.options, dialect.foreignOptions);
    const { redisOptions = {}, scaleReads, scripts, lazyConnect } = this.options;
    if (typeof scaleReads !== 'function' && !Object.hasOwn(READ_FROM, scaleReads!))
      throw invalidOption('scaleReads', 'must be "all", "master", "slave" or a function');
    if (redisOptions.keyPrefix) this.options.keyPrefix ??= redisOptions.keyPrefix;
    if (redisOptions.showFriendlyErrorStack) this.options.showFriendlyErrorStack ??= true;
    const plan = new ClusterPlan(this, dialect);
    // Faulty options throw here. ioredis lets the startup nodes come later.
    if (!dialect.followsOriginal || startupNodes?.length > 0)
      plan.create(readStartupNodes(startupNodes, this.options, dialect), redisOptions);
    this[ENGINE] = new Engine(this, plan);
    conceal(this, 'options', 'startupNodes', ENGINE);
    if (dialect.followsOriginal)
      this[CHECK_PIPELINE] = (calls, done) => checkPipeline(this, calls, done);
    for (const [name, script] of Object.entries(scripts ?? {})) this.defineCommand(name, script);
    if (!lazyConnect) this[ENGINE].lifecycle.start();
  }

  /** For each slot, the `host:port` of its primary and then those of its replicas. */
  get slots(): string[][] {
    const byShard = new Map<unknown, string[]>([[undefined, []]]);
    return Array.from(planOf(this).client?.slots ?? { length: 16_384 }, (shard) => {
      if (!byShard.has(shard)) byShard.set(shard, [shard.master, ...shard.replicas].map(addressOf));
      return byShard.get(shard)!;
    });
  }

  /** A client for each node, which shares the cluster's connection to it. */
  nodes(role: NodeRole = 'all'): Redis[] {
    if (!Object.hasOwn(READ_FROM, role))
      throw invalidArgument(`Invalid role "${role}". Expected "all", "master" or "slave"`);
    return planOf(this).nodes.list(role);
  }

  /** Asks the cluster for its slots now. */
  refreshSlotsCache(callback?: Callback<void>): void {
    const refreshed = refresh(this).catch((error: unknown) => {
      throw new ClusterAllFailedError(undefined, translate(error));
    });
    void withCallback(refreshed, callback ?? (() => {}));
  }

  /** Calls back at the next `ready`. */
  delayUntilReady(callback: () => void): void {
    this.once('ready', callback);
  }

  /** A new cluster client, with these options on top of this one's. */
  duplicate(startupNodes: readonly ClusterNode[] = [], overrides?: ClusterOptions): Cluster {
    const nodes = startupNodes.length > 0 ? startupNodes : this.startupNodes.slice();
    return new this[ENGINE].dialect.Redis.Cluster(nodes, { ...this.options, ...overrides });
  }

  /** Tracers patch `Redis` alone, so the command passes through the one for its node. */
  override sendCommand(command: Command): Promise<unknown> {
    const engine = this[ENGINE];
    const plan = planOf(this);
    const { verb } = toCall(command);
    const send =
      command[ORIGIN]?.send ??
      ((call, handler) => engine.send(engine.withPrefix(call, command), handler));
    command[ORIGIN] = {
      verb,
      send(call, handler) {
        plan.sending = command;
        send(call, handler);
        plan.sending = undefined;
      },
    };
    void plan.nodes.witnessOf(command.getSlot()).sendCommand(command);
    return command.promise;
  }

  /** @internal */
  [IS_TRACED](): boolean {
    const { dialect } = this[ENGINE];
    return (
      this.sendCommand !== sendCommand ||
      dialect.Redis.prototype.sendCommand !== dialect.sendCommand ||
      dialect.intercepts(this) ||
      typeof this.options.scaleReads === 'function'
    );
  }
}

const { sendCommand } = Cluster.prototype;

async function refresh(cluster: Cluster): Promise<void> {
  const { lifecycle } = cluster[ENGINE];
  await new Promise<void>((start, fail) => lifecycle.admit({ name: '', start, fail }));
  const { client, nodes } = planOf(cluster);
  const refreshed = toPromise((handler) => {
    const settle = within(cluster.options.slotsRefreshTimeout || REFRESH_TIMEOUT, handler);
    new Seam(client!).refresh().then(() => settle(null), settle);
  });
  await nodes.after(refreshed);
}

/** ioredis sends a pipeline to one node. The check waits in line, so the pipeline keeps its place. */
function checkPipeline(cluster: Cluster, calls: Call[], done: (error: Error | null) => void): void {
  const plan = planOf(cluster);
  const start = (): void => {
    const flaw = findSpread(plan.client!, calls);
    done(flaw === undefined ? null : new UnansweredError('Error', 'INVALID_ARGUMENT', flaw, false));
  };
  cluster[ENGINE].lifecycle.admit({ name: '', start, fail: () => done(null) });
}

function findSpread(client: ClusterClient, calls: Call[]): string | undefined {
  const primaries = new Set<unknown>();
  for (const { verb, args } of calls) {
    const [slot, ...others] = verb.keysIn(args).map((key) => keySlot(key));
    if (others.some((other) => other !== slot))
      return 'All the keys in a pipeline command should belong to the same slot';
    if (slot !== undefined) primaries.add(client.getSlotMaster(slot));
  }
  if (primaries.size <= 1) return undefined;
  return 'All keys in the pipeline should belong to the same slots allocation group';
}
