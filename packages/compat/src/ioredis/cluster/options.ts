import type { SrvRecord } from 'node:dns';
import type { Command } from '../command';
import type { NatMap, RedisOptions, RetryStrategy, SharedOptions } from '../options';

/** A port, `host:port`, a URL, or an address with its own credentials. */
export type ClusterNode =
  number | string | Pick<RedisOptions, 'host' | 'port' | 'username' | 'password'>;
export type NodeRole = 'all' | 'master' | 'slave';

export type DNSLookupFunction = (
  host: string,
  callback: (error: Error | null | undefined, address: string, family?: number) => void,
) => void;

export type DNSResolveSrvFunction = (
  host: string,
  callback: (error: Error | null | undefined, records?: SrvRecord[]) => void,
) => void;

/** The options of a cluster `Self`, whose nodes' clients are of the type `Node`. */
export interface OptionsOfCluster<Node, Self> extends SharedOptions {
  /** The options for every node. */
  redisOptions?: RedisOptions;
  /** Where reads go. A function gets the slot's primary and then its replicas. Default `'master'`. */
  scaleReads?: NodeRole | ((nodes: Node[], command: Command) => Node | Node[]);
  natMap?: NatMap | null;
  /** Default 16. */
  maxRedirections?: number;
  /** Default 30,000. */
  slotsRefreshInterval?: number;
  /** The ms that a startup node has to give the slots. Default 5,000. */
  slotsRefreshTimeout?: number;
  /** Asked when no startup node answers, or every connection is lost. */
  clusterRetryStrategy?:
    ((this: Self, times: number, reason?: Error) => ReturnType<RetryStrategy>) | null;
  /** While it gives numbers, a node that has lost its connection stays among `nodes()`. */
  clusterNodeRetryStrategy?: RetryStrategy | null;
  /** The ms that a command waits for a node. Default 10,000. */
  offlineTimeout?: number;
  /** Resolves the startup nodes' names. */
  dnsLookup?: DNSLookupFunction;
  /** The startup nodes' names are those of SRV records. */
  useSRVRecords?: boolean;
  resolveSrv?: DNSResolveSrvFunction;

  // Keyrail paces its own retries, and always follows shard channels, so these have no effect.
  retryDelayOnClusterDown?: number;
  retryDelayOnFailover?: number;
  retryDelayOnMoved?: number;
  retryDelayOnTryAgain?: number;
  shardedSubscribers?: boolean;
}

export const CLUSTER_DEFAULTS = {
  scaleReads: 'master',
  maxRedirections: 16,
  enableOfflineQueue: true,
  clusterRetryStrategy: (times: number) => Math.min(100 + times * 2, 2000),
} as const;

/** The default of `slotsRefreshTimeout`. */
export const REFRESH_TIMEOUT = 5000;

export const READ_FROM = { master: 'primary', all: 'any', slave: 'replica' } as const;
