import type { Api, Client, ClientOf, None } from '@keyrail/client';
import type { Socket } from 'node:net';
import { conceal } from '../shared/conceal';
import { readMonitorLine } from '../shared/monitor-line';
import { Cluster } from './cluster/cluster';
import { Command, withCallback } from './command';
import { Commander } from './commander';
import { AbstractConnector, SentinelConnector, SentinelIterator } from './connectors';
import { DATABASE, DIALECT, dialectOf, type Dialect } from './dialect';
import { Engine, type EnginePlan } from './engine';
import { ClusterAllFailedError, closedError, MaxRetriesPerRequestError } from './errors';
import { ReplyError, translate } from './errors';
import { ENGINE, IS_TRACED } from './methods';
import { checkOptions } from './option-checks';
import { DEFAULTS, readArguments, type RedisOptions } from './options';
import { Pipeline } from './pipeline';
import { ScanStream } from './scan-stream';
import { ServerPlan } from './server-plan';
import type { Callback, ScanStreamOptions } from './types';

/** The options of a cluster's nodes, each with the way to the connection that it shares. */
export const borrowed = new WeakMap<RedisOptions, () => Client | undefined>();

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
  static readonly [DIALECT]: Dialect = {
    followsOriginal: false,
    Redis,
    Command,
    sendCommand: Redis.prototype.sendCommand,
    library: { name: 'keyrail' },
    foreignOptions: [],
    intercepts: () => false,
    adapt: (options) => options,
    warn: (message) => process.emitWarning(message, 'KeyrailWarning'),
  };

  // A getter, since a cluster's nodes are of this class, and so the two modules import each other.
  static get Cluster(): typeof Cluster {
    return Cluster;
  }

  // What `require` gives is this class, with the entry point's exports assigned to it.
  static set Cluster(value: typeof Cluster) {
    Object.defineProperty(this, 'Cluster', { value, enumerable: true, writable: true });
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
    super();
    const dialect = dialectOf(new.target);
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
    return new this[ENGINE].dialect.Redis({ ...this.options, ...overrides });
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
  protected override get disconnectTimeout(): number {
    return this.options.disconnectTimeout ?? super.disconnectTimeout;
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

/** Whether a node comes back is for its cluster to say. */
function toNodePlan(
  borrow: () => Client | undefined,
  dialect: Dialect,
  options: RedisOptions,
): EnginePlan {
  return {
    dialect,
    options,
    asksForDelay: true,
    serverOf: () => '',
    explain: (cause) => ({ retry: () => null, toError: () => translate(cause) }),
    prepare() {
      const client = borrow();
      if (client) return client;
      throw closedError();
    },
  };
}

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
