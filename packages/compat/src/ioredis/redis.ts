// The two clients. Each leads to the other: `Redis.Cluster` is the class whose nodes are a `Redis`.
import { invalidArgument, type Api, type Client, type ClientOf, type None } from '@keyrail/client';
import { defined, ignore, invalidOption, shadow } from '@keyrail/client/view';
import type { Socket } from 'node:net';
import { conceal } from '../shared/conceal';
import { readMonitorLine } from '../shared/monitor-line';
import { addressOf } from './cluster/nodes';
import { CLUSTER_DEFAULTS, READ_FROM } from './cluster/options';
import type { ClusterNode, NodeRole, OptionsOfCluster } from './cluster/options';
import { ClusterPlan } from './cluster/plan';
import { Command, ORIGIN, toCall, withCallback } from './command';
import { Commander } from './commander';
import { AbstractConnector, SentinelConnector, SentinelIterator } from './connectors';
import { DATABASE, type Dialect } from './dialect';
import { Engine } from './engine';
import { ClusterAllFailedError, MaxRetriesPerRequestError, ReplyError, translate } from './errors';
import { ENGINE, IS_TRACED } from './methods';
import { checkClusterOptions, checkOptions } from './option-checks';
import { DEFAULTS, readArguments, refuseContainer, type RedisOptions } from './options';
import { Pipeline } from './pipeline';
import { DIALECT } from './profile';
import { ScanStream } from './scan-stream';
import { ServerPlan, toNodePlan } from './server-plan';
import type { Callback, ScanStreamOptions } from './types';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ClusterOptions extends OptionsOfCluster<Redis, Cluster> {}

const classOf = (client: Commander): typeof Redis => client[ENGINE].dialect.Redis as typeof Redis;
const planOf = (cluster: Cluster): ClusterPlan<Redis> => cluster[ENGINE].plan as ClusterPlan<Redis>;

/** The options of a cluster's nodes, each with the way to the connection that it shares. */
const borrowed = new WeakMap<RedisOptions, () => Client | undefined>();

/** A callback that shows its error or its reply on the console. */
export function print(error?: Error | null, reply?: unknown): void {
  // eslint-disable-next-line no-console
  console.log(error ? `Error: ${error}` : `Reply: ${reply}`);
}

/** A client for one server, or for the primary that sentinels name. It connects when it is made. */
export class Redis extends Commander {
  static readonly Redis = Redis;
  static readonly default = Redis;
  static readonly AbstractConnector = AbstractConnector;
  static readonly ClusterAllFailedError = ClusterAllFailedError;
  static readonly Command = Command;
  static readonly MaxRetriesPerRequestError = MaxRetriesPerRequestError;
  static readonly Pipeline = Pipeline;
  static readonly ReplyError = ReplyError;
  static readonly ScanStream = ScanStream;
  static readonly SentinelConnector = SentinelConnector;
  static readonly SentinelIterator = SentinelIterator;
  static readonly print = print;
  /** What every new client starts from. */
  static defaultOptions: RedisOptions = DEFAULTS;

  /** @internal */
  static readonly [DIALECT]: Dialect<typeof Redis> = {
    profile: 'keyrail',
    Redis,
    Command,
    sendCommand: Redis.prototype.sendCommand,
    library: { name: 'keyrail' },
    foreignOptions: [],
    intercepts: () => false,
    adapt: (options) => options,
    warn: (message) => process.emitWarning(message, 'KeyrailWarning'),
  };

  // A getter, since that class is defined after this one.
  static get Cluster(): typeof Cluster {
    return Cluster;
  }

  // What `require` gives is this class, with the entry point's exports assigned to it.
  static set Cluster(value: typeof Cluster) {
    shadow(this, 'Cluster', value);
  }

  /** Another way to call the constructor. */
  static createClient(port: number, host?: string, options?: RedisOptions): Redis;
  static createClient(location: number | string | undefined, options?: RedisOptions): Redis;
  static createClient(options?: RedisOptions): Redis;
  static createClient(...args: unknown[]): Redis {
    return new this(...(args as []));
  }

  readonly isCluster: boolean = false;
  options: RedisOptions;
  mode: 'normal' | 'subscriber' | 'monitor' = 'normal';
  /** The socket of the latest attempt to connect. A cluster's nodes have none. */
  declare stream: Socket;

  constructor(port: number, host?: string, options?: RedisOptions);
  /** `location` is a port, a host, `host:port`, a URL or a unix socket's path. */
  constructor(location: number | string | undefined, options?: RedisOptions);
  constructor(options?: RedisOptions);
  constructor(...args: unknown[]) {
    super(Pipeline);
    const dialect = new.target[DIALECT];
    const options = (this.options = { ...new.target.defaultOptions, ...readArguments(args) });
    const borrow = borrowed.get(args[0] as RedisOptions);
    if (!borrow) checkOptions(options, dialect.foreignOptions);
    const plan = borrow ? toNodePlan(borrow, dialect, options) : new ServerPlan(this, dialect);
    const { lifecycle } = (this[ENGINE] = new Engine(this, plan));
    conceal(this, 'options', ENGINE);
    for (const [name, script] of Object.entries(options.scripts ?? {}))
      this.defineCommand(name, script);
    if (options.monitor) startMonitor(this).catch((error) => lifecycle.report(error));
    else if (!options.lazyConnect) lifecycle.startOrThrow();
  }

  /** A new client with these options on top of this one's. */
  duplicate(overrides?: RedisOptions): Redis {
    return new (classOf(this))({ ...this.options, ...overrides });
  }

  /** Another name for `disconnect()`. */
  end(): void {
    this.disconnect();
  }

  /** Resolves to a new client, which emits `monitor` for each command that the server runs. */
  monitor(callback?: Callback<Redis>): Promise<Redis> {
    const monitor = this.duplicate({ lazyConnect: true, monitor: false });
    return withCallback(startMonitor(monitor), callback);
  }

  /** A stream of pages of keys. */
  scanStream(options?: ScanStreamOptions): ScanStream {
    return new ScanStream({ ...options, redis: this, command: 'scan' });
  }

  scanBufferStream(options?: ScanStreamOptions): ScanStream {
    return new ScanStream({ ...options, redis: this, command: 'scanBuffer' });
  }

  /** @internal */
  get [DATABASE](): number {
    return this[ENGINE].database;
  }

  /** @internal */
  [IS_TRACED](): boolean {
    const { dialect } = this[ENGINE];
    return this.sendCommand !== dialect.sendCommand || dialect.intercepts(this);
  }
}

/** A client for a cluster, which it discovers from the startup nodes. It connects when it is made. */
export class Cluster extends Commander {
  /** @internal */
  static get [DIALECT](): Dialect<typeof Redis> {
    return Redis[DIALECT];
  }

  readonly isCluster: boolean = true;
  options: ClusterOptions;
  /** They are read at each attempt to connect, so `clusterRetryStrategy` may replace them. */
  startupNodes: readonly ClusterNode[];

  constructor(startupNodes: readonly ClusterNode[], options?: ClusterOptions) {
    super(Pipeline);
    refuseContainer(options);
    const dialect = new.target[DIALECT];
    this.startupNodes = startupNodes;
    this.options = { ...CLUSTER_DEFAULTS, ...defined(options) };
    checkClusterOptions(this.options, dialect.foreignOptions);
    const { redisOptions = {}, scaleReads, scripts, lazyConnect } = this.options;
    if (typeof scaleReads !== 'function' && !Object.hasOwn(READ_FROM, scaleReads!))
      throw invalidOption('scaleReads', 'must be "all", "master", "slave" or a function');
    if (redisOptions.keyPrefix) this.options.keyPrefix ??= redisOptions.keyPrefix;
    if (redisOptions.showFriendlyErrorStack) this.options.showFriendlyErrorStack ??= true;
    const plan = new ClusterPlan<Redis>(this, dialect, (given, borrow) => {
      const own = { ...given, lazyConnect: true };
      borrowed.set(own, borrow);
      return new dialect.Redis(own);
    });
    const { lifecycle } = (this[ENGINE] = new Engine(this, plan));
    conceal(this, 'options', 'startupNodes', ENGINE);
    for (const [name, script] of Object.entries(scripts ?? {})) this.defineCommand(name, script);
    if (!lazyConnect) lifecycle.startOrThrow();
  }

  /** For each slot, the `host:port` of its primary and then those of its replicas. */
  get slots(): string[][] {
    const byShard = new Map<unknown, string[]>([[undefined, []]]);
    return Array.from(planOf(this).nodes.client?.slots ?? { length: 16_384 }, (shard) => {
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
    void withCallback(planOf(this).refresh(), callback ?? ignore);
  }

  /** Calls back at the next `ready`. */
  delayUntilReady(callback: () => void): void {
    this.once('ready', callback);
  }

  /** A new cluster client, with these options on top of this one's. */
  duplicate(startupNodes: readonly ClusterNode[] = [], overrides?: ClusterOptions): Cluster {
    const nodes = startupNodes.length > 0 ? startupNodes : this.startupNodes.slice();
    return new (classOf(this).Cluster)(nodes, { ...this.options, ...overrides });
  }

  /** Tracers patch `Redis` alone, so the command passes through the one for its node. */
  override sendCommand(command: Command): Promise<unknown> {
    const plan = planOf(this);
    const send = this[ENGINE].routeOf(command);
    command[ORIGIN] = {
      verb: toCall(command).verb,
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
      classOf(this).prototype.sendCommand !== dialect.sendCommand ||
      dialect.intercepts(this) ||
      typeof this.options.scaleReads === 'function'
    );
  }
}

const { sendCommand } = Cluster.prototype;

async function startMonitor(monitor: Redis): Promise<Redis> {
  monitor.mode = 'monitor';
  try {
    await monitor.connect();
    await (monitor[ENGINE].lifecycle.client as ClientOf<Api, None>).monitor((line) => {
      const { time, args, source, database } = readMonitorLine(line);
      monitor.emit('monitor', time, args, source, database);
    });
  } catch (error) {
    monitor.disconnect();
    throw translate(error);
  }
  monitor[ENGINE].lifecycle.announce('monitoring');
  return monitor;
}
