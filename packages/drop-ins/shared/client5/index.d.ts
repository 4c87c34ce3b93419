import type * as keyrail from 'keyrail';
import type { None, RedisFunctions, RedisModules, RedisScripts, TypeMapping } from 'keyrail';
import type { ClientSideCacheConfig, NodeRedisMembers, NodeRedisOptions } from 'keyrail/drop-in';
import type { BasicClientSideCache } from 'keyrail/drop-in';
import type { RespVersions } from './lib/RESP/types';

export * from 'keyrail';
export {
  BasicClientSideCache,
  BasicPooledClientSideCache,
  BlobError,
  CacheStats,
  CommandTimeoutDuringMaintenanceError,
  createMultiDbClient,
  createMultiDbClient as createMultiDbClientPool,
  createMultiDbClient as createMultiDbCluster,
  createMultiDbClient as createMultiDbSentinel,
  OpenTelemetryError,
  ScanIteratorInterruptedError,
  SimpleError,
  SocketTimeoutDuringMaintenanceError,
  SocketTimeoutError,
} from 'keyrail/drop-in';
export { CHANNELS } from './lib/client/tracing';
export type {
  BatchCommandTraceContext,
  BatchOperationContext,
  CacheEvictionEvent,
  CacheRequestEvent,
  ChannelEvents,
  ClientErrorEvent,
  CommandReplyEvent,
  CommandTraceContext,
  ConnectionClosedEvent,
  ConnectionHandoffEvent,
  ConnectionReadyEvent,
  ConnectionRelaxedTimeoutEvent,
  ConnectTraceContext,
  MaintenanceNotificationEvent,
  PoolConnectionWaitEvent,
  PubSubMessageEvent,
} from './lib/client/tracing';
export { DEFAULT_RESP } from './lib/RESP/types';
export type { ClientSideCacheConfig, RespVersions };

type Members = keyrail.LegacyMembers & NodeRedisMembers;
type ApiOf<M, F, S> = keyrail.ApiOf<keyrail.AllCommands, M, F, S>;

/** A type argument that is only its own constraint maps nothing. */
type Mapped<T> = keyof TypeMapping extends keyof T ? None : T;

type Cached = { clientSideCache?: ClientSideCacheConfig | BasicClientSideCache };
type ConnectionOptions = Omit<keyrail.RedisClientOptions, 'clientSideCache'> & NodeRedisOptions;

// The type parameters are modules, functions, scripts, protocol and type mapping.
export type RedisClientOptions<
  M extends RedisModules = RedisModules,
  F extends RedisFunctions = RedisFunctions,
  S extends RedisScripts = RedisScripts,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = TypeMapping,
  _Socket = unknown,
> = Omit<keyrail.RedisClientOptions<M, F, S, R, T>, 'clientSideCache'> &
  NodeRedisOptions &
  Cached & { unstableResp3?: boolean };

export type AnyRedisClientOptions = RedisClientOptions;

export type RedisClusterOptions<
  M extends RedisModules = RedisModules,
  F extends RedisFunctions = RedisFunctions,
  S extends RedisScripts = RedisScripts,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = TypeMapping,
> = RedisClientOptions<M, F, S, R, T> &
  Omit<keyrail.RedisClusterOptions, keyof keyrail.RedisClientOptions | 'defaults'> & {
    defaults?: ConnectionOptions;
    topologyRefreshOnReconnectionAttemptStrategy?: unknown;
  };

export type RedisSentinelOptions<
  M extends RedisModules = RedisModules,
  F extends RedisFunctions = RedisFunctions,
  S extends RedisScripts = RedisScripts,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = TypeMapping,
> = RedisClientOptions<M, F, S, R, T> &
  Pick<
    keyrail.RedisSentinelOptions,
    'name' | 'sentinelRootNodes' | 'nodeAddressMap' | 'readFrom' | 'replicaPoolSize'
  > &
  Partial<
    Record<'nodeClientOptions' | 'sentinelClientOptions', ConnectionOptions> &
      Record<'masterPoolSize' | 'maxCommandRediscovers' | 'scanInterval', number> &
      Record<'passthroughClientErrorEvents' | 'reserveClient', boolean>
  >;

export type RedisPoolOptions = keyrail.RedisPoolOptions &
  Cached & { unstableResp3Modules?: boolean };

export type RedisClientType<M = None, F = None, S = None, _R = 2, T = None> = keyrail.ClientOf<
  ApiOf<M, F, S>,
  Mapped<T>,
  Members
>;
export type RedisClientPoolType<M = None, F = None, S = None, _R = 2, T = None> = keyrail.ClientOf<
  ApiOf<M, F, S>,
  Mapped<T>,
  keyrail.PoolMembers & Members
>;
export type RedisClusterType<M = None, F = None, S = None, _R = 2, T = None> = keyrail.ClusterOf<
  ApiOf<M, F, S>,
  Mapped<T>,
  Members
>;
export type RedisSentinelType<M = None, F = None, S = None, _R = 2, T = None> = keyrail.ClientOf<
  ApiOf<M, F, S>,
  Mapped<T>,
  keyrail.SentinelMembers & Members
>;
export type RedisSentinelClientType<
  M = None,
  F = None,
  S = None,
  R = 2,
  T = None,
> = RedisClientType<M, F, S, R, T> & { release(): Promise<void> };

type ValueOf<Constants> = Constants[keyof Constants];
type OptionsOf<Method extends (...params: never[]) => unknown> = NonNullable<Parameters<Method>[3]>;

export type GeoReplyWith = ValueOf<typeof keyrail.GEO_REPLY_WITH>;
export type FtAggregateGroupByReducer = ValueOf<typeof keyrail.FT_AGGREGATE_GROUP_BY_REDUCERS>;
export type FtAggregateStep = ValueOf<typeof keyrail.FT_AGGREGATE_STEPS>;
export type TimeSeriesAggregationTypeList = keyrail.TimeSeriesAggregationType[];
export type TsRangeMultiAggrOptions = OptionsOf<RedisClientType['ts']['rangeMultiAggr']>;
export type TsReadTimestamp = Parameters<RedisClientType['ts']['read']>[1];
export type TsReadOptions = NonNullable<Parameters<RedisClientType['ts']['read']>[2]>;

/** The packs are built in, so there is nothing to add for them. */
export type RedisDefaultModules = None;

export function createClient<
  M extends RedisModules = None,
  F extends RedisFunctions = None,
  S extends RedisScripts = None,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = None,
>(options?: RedisClientOptions<M, F, S, R, T>): NoInfer<RedisClientType<M, F, S, R, T>>;

export function createClientPool<
  M extends RedisModules = None,
  F extends RedisFunctions = None,
  S extends RedisScripts = None,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = None,
>(
  options?: RedisClientOptions<M, F, S, R, T>,
  sizes?: RedisPoolOptions,
): NoInfer<RedisClientPoolType<M, F, S, R, T>>;

export function createCluster<
  M extends RedisModules = None,
  F extends RedisFunctions = None,
  S extends RedisScripts = None,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = None,
>(options: RedisClusterOptions<M, F, S, R, T>): NoInfer<RedisClusterType<M, F, S, R, T>>;

export function createSentinel<
  M extends RedisModules = None,
  F extends RedisFunctions = None,
  S extends RedisScripts = None,
  R extends RespVersions = RespVersions,
  T extends TypeMapping = None,
>(options: RedisSentinelOptions<M, F, S, R, T>): NoInfer<RedisSentinelType<M, F, S, R, T>>;

type ClassOf<Create extends (...params: never[]) => unknown, Instance> = {
  new (...params: Parameters<Create>): Instance;
  create: Create;
};

export type RedisClient = RedisClientType;
export const RedisClient: ClassOf<typeof createClient, RedisClient> & {
  parseURL(url: string): RedisClientOptions;
  parseOptions(options: RedisClientOptions): RedisClientOptions;
};
export type RedisClientPool = RedisClientPoolType;
export const RedisClientPool: ClassOf<typeof createClientPool, RedisClientPool>;
export type RedisCluster = RedisClusterType;
export const RedisCluster: ClassOf<typeof createCluster, RedisCluster>;
export type RedisSentinel = RedisSentinelType;
export const RedisSentinel: ClassOf<typeof createSentinel, RedisSentinel>;
export type RedisSentinelClient = RedisSentinelClientType;
export const RedisSentinelClient: abstract new () => RedisSentinelClient;

export class VerbatimString extends String {
  constructor(format: string, text: string);
  format: string;
}

export function digest(value: string | Buffer): Promise<string>;

export const OpenTelemetry: {
  init(options?: {
    metrics?: { enabled?: boolean; meterProvider?: unknown; [other: string]: unknown };
  }): void;
};
