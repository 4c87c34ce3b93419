import { invalidArgument, type ClientOptions, type CommandOptions } from '@keyrail/client';
import { defined, parseUrl, refuseMistakenUrl } from '@keyrail/client/view';
import { isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import type { ScriptDefinition } from './types';

type Mapped = { host: string; port: number } | null | undefined;

/** Translates the `host:port` that a server announces into one that this process can reach. */
export type NatMap = Record<string, Mapped> | ((address: string) => Mapped);

/** Gives the ms until attempt number `times`, or anything else to give up. */
export type RetryStrategy = (times: number) => number | null | undefined | void;

export interface SentinelAddress {
  host?: string;
  port?: number;
  family?: number;
}

export interface Replica {
  ip: string;
  port: string;
  flags?: string;
}

type Preference = Replica & { prio?: number };

/** Keyrail's own features, which ioredis has no options for. */
export interface KeyrailOptions extends Pick<
  ClientOptions,
  'credentialsProvider' | 'clientSideCache'
> {
  /** Reads that may go to a replica prefer one of this zone. */
  availabilityZone?: string;
  /** For every command, pipeline and transaction. */
  commandOptions?: Omit<CommandOptions, 'typeMapping' | 'returnBuffers' | 'isolated' | 'asap'>;
}

/** What `Redis` and `Cluster` both take. */
export interface SharedOptions {
  keyrail?: KeyrailOptions;
  keyPrefix?: string;
  scripts?: Record<string, ScriptDefinition>;
  /** Make a rejected command's stack show its caller, at a cost per call. */
  showFriendlyErrorStack?: boolean;
  /** Wait for `connect()` or the first command. */
  lazyConnect?: boolean;
  /** Default `true`. */
  enableOfflineQueue?: boolean;
  /** Default `true`: a server that wants a password, and is given none, is not ready. */
  enableReadyCheck?: boolean;
  /** The commands of one tick always share a write. With this, `autoPipelineQueueSize` counts them. */
  enableAutoPipelining?: boolean;
  autoPipeliningIgnoredCommands?: string[];
}

export interface StandaloneConnectionOptions {
  host?: string;
  port?: number;
  path?: string;
  family?: number;
  tls?: ConnectionOptions | boolean;
  /** The ms that `disconnect()` gives pending commands. Default 2,000. */
  disconnectTimeout?: number;
}

export interface SentinelConnectionOptions {
  sentinels?: readonly SentinelAddress[] | null;
  /** The name under which the sentinels know the primary. */
  name?: string | null;
  /** `'slave'` sends reads to a replica. */
  role?: 'master' | 'slave';
  preferredSlaves?:
    | Preference
    | readonly Preference[]
    | ((replicas: Replica[]) => Replica | false | null | undefined);
  sentinelUsername?: string;
  sentinelPassword?: string;
  sentinelTLS?: ConnectionOptions;
  natMap?: NatMap | null;
  /** Asked when no sentinel has named a server. Left out, `retryStrategy` is. */
  sentinelRetryStrategy?: RetryStrategy | null;
  /** The ms that a sentinel has to answer. */
  sentinelCommandTimeout?: number;
  tls?: ConnectionOptions | boolean;
  enableTLSForSentinelMode?: boolean;

  // Keyrail always listens to every sentinel, so these have no effect.
  failoverDetector?: boolean;
  sentinelMaxConnections?: number;
  sentinelReconnectStrategy?: RetryStrategy | null;
  updateSentinels?: boolean;
}

export interface CommonRedisOptions extends SharedOptions {
  username?: string | null;
  password?: string | null;
  db?: number;
  connectionName?: string | null;
  /** Shown by CLIENT LIST, after the library's name. */
  clientInfoTag?: string;
  disableClientInfo?: boolean;
  /** Send READONLY on every connection, to read from a cluster's replica. */
  readOnly?: boolean;
  /** Emit `monitor` for each command that the server runs. */
  monitor?: boolean;
  Connector?: new (options: never) => {
    connect(emit: (event: string, error: Error) => void): Promise<Duplex>;
  };
  noDelay?: boolean;
  /** The ms of silence before TCP's first probe. */
  keepAlive?: number;
  /** Give integer replies as strings. */
  stringNumbers?: boolean;

  /** Default: 50 ms more each time, 2 s at most. */
  retryStrategy?: RetryStrategy | null;
  /** `true` or 1 replaces the connection; 2 also sends the failed command again. */
  reconnectOnError?: ((error: Error) => boolean | 1 | 2 | void) | null;
  /** After how many failed attempts waiting commands reject. Default 20; `null` for never. */
  maxRetriesPerRequest?: number | null;
  /** Default `true`. */
  autoResubscribe?: boolean;
  /** `true` sends a write again after a lost connection, though it may have run. */
  autoResendUnfulfilledCommands?: boolean;
  /** Default 10,000. */
  connectTimeout?: number;
  commandTimeout?: number;
  /** The ms of silence after which a connection that owes a reply is replaced. Default 30,000. */
  socketTimeout?: number;
  /** The ms after which a command that blocks for ever gives `null`. */
  blockingTimeout?: number;
  /** With `blockingTimeout`: by how many ms any other may overrun its own timeout. Default 100. */
  blockingTimeoutGrace?: number;

  // These are accepted and have no effect.
  commandQueue?: boolean;
  maxLoadingRetryTime?: number;
  offlineQueue?: boolean;
}

export interface RedisOptions
  extends CommonRedisOptions, SentinelConnectionOptions, StandaloneConnectionOptions {}

export const DEFAULTS: RedisOptions = {
  host: 'localhost',
  port: 6379,
  family: 0,
  username: null,
  password: null,
  db: 0,
  connectionName: null,
  keyPrefix: '',
  lazyConnect: false,
  retryStrategy: (times) => Math.min(times * 50, 2000),
  maxRetriesPerRequest: 20,
  enableOfflineQueue: true,
  enableReadyCheck: true,
  autoResubscribe: true,
  connectTimeout: 10_000,
  disconnectTimeout: 2000,
};

/** Merges ports, hosts, paths, URLs and objects. Of two that say the same thing, the first wins. */
export function readArguments(args: readonly unknown[]): RedisOptions {
  const each = args.map((argument) => defined(readArgument(argument)));
  const options = each.reduce((earlier, later) => ({ ...later, ...earlier }), {});
  // `rediss://` says only that there is TLS. Its settings may come from any argument.
  const asked = each.map(({ tls }) => tls).filter(Boolean);
  if (asked.length > 0) options.tls = asked.find((tls) => tls !== true) ?? true;
  for (const name of ['port', 'db'] as const)
    if (/^\d+$/.test(String(options[name]))) options[name] = Number(options[name]);
  return options;
}

function readArgument(argument: unknown): RedisOptions | undefined {
  if (typeof argument === 'number') return { port: argument };
  if (typeof argument === 'string') return readLocation(argument);
  if (argument instanceof URL) return readLocation(argument.href);
  refuseContainer(argument);
  if (typeof argument === 'object' || argument === undefined) return argument ?? undefined;
  throw invalidArgument(`Invalid argument: a ${typeof argument} is no port, host, URL or options`);
}

/** Neither has an option's name, so the client would connect to localhost. */
export function refuseContainer(options: unknown): void {
  if (typeof (options as Promise<unknown> | undefined)?.then === 'function')
    throw invalidArgument('Invalid argument: the options are a promise. Await it first');
  if (Array.isArray(options))
    throw invalidArgument('Invalid argument: a list of nodes is for new Cluster(nodes)');
}

export function readLocation(text: string): RedisOptions {
  if (/^\d+$/.test(text)) return { port: Number(text) };
  if (isIPv6(text)) return { host: text };
  const url = text.replace(/^\/\//, 'redis://').replace(/^\//, 'unix:///');
  refuseMistakenUrl(url);
  const { database, ...location } = parseUrl(url);
  // Any option may be given in the query.
  const query = [...new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])].map(([name, value]) => [
    name,
    isText(name) ? value : readLiteral(value),
  ]);
  return { ...Object.fromEntries(query), ...defined({ ...location, db: database }) };
}

const isText = (option: string): boolean => /name|password|prefix/i.test(option);

function readLiteral(text: string): unknown {
  return /^(0|[1-9]\d*|true|false|null)$/.test(text) ? JSON.parse(text) : text;
}
