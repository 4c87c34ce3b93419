// `keyrail` with the replies of node-redis 4.
import { makePool, makeSentinel } from '@keyrail/client';
import type {
  ApiOf,
  ClientOf,
  CreateClientPool,
  CreateSentinel,
  None,
  PoolMembers,
  SentinelMembers,
} from '@keyrail/client';
import { makeCluster, type ClusterOf, type CreateCluster } from '@keyrail/cluster';
import { GEO_REPLY_WITH, REDIS_FLUSH_MODES } from '@keyrail/commands/constants';
import type { SET } from '@keyrail/commands/modules';
import { withNodeRedisOptions } from '@keyrail/compat/node-redis';
import { commands, makeV4Client } from '@keyrail/compat/v4';
import type { CreateV4Client, V4Commands, V4Members } from '@keyrail/compat/v4';

export * from './common';
export * from '@keyrail/commands/constants';
export * from './v4-enums';
// These four are enums here, and mere types in `keyrail`.
export {
  TimeSeriesAggregationType,
  TimeSeriesBucketTimestamp,
  TimeSeriesDuplicatePolicies,
  TimeSeriesEncoding,
} from './v4-enums';
export type { LegacyMembers, LegacyMulti, LegacyView } from '@keyrail/compat/legacy';
export type { LegacyModeClient, LegacyModeMembers, LegacyModeMulti } from '@keyrail/compat/v4';
export type { V4Commands as AllCommands, V4Members };
export type SetOptions = SET.SetOptions;

// Enums in node-redis 4, so each is a type as well.
export const GeoReplyWith = GEO_REPLY_WITH;
export type GeoReplyWith = (typeof GeoReplyWith)[keyof typeof GeoReplyWith];
export const RedisFlushModes = REDIS_FLUSH_MODES;
export type RedisFlushModes = keyof typeof RedisFlushModes;

/** A client for one server. It connects when `connect()` is called. */
export const createClient = makeV4Client as CreateV4Client;

/** A client that runs each command on one of several connections. */
export const createClientPool: CreateClientPool<V4Commands, V4Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, sizes, surplus) =>
    makePool(commands, options, sizes as never, surplus),
  ) as never;

/** A client for a cluster, which it discovers from the root nodes. */
export const createCluster: CreateCluster<V4Commands, V4Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, surplus) =>
    makeCluster(commands, options, surplus),
  ) as never;

/** A client for the primary that a set of sentinels names. */
export const createSentinel: CreateSentinel<V4Commands, V4Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, surplus) =>
    makeSentinel(commands, options, surplus),
  ) as never;

// The type parameters are node-redis 4's: modules, functions and scripts.
export type RedisClientType<M = None, F = None, S = None> = ClientOf<
  ApiOf<V4Commands, M, F, S>,
  None,
  V4Members
>;
export type RedisClientPoolType<M = None, F = None, S = None> = ClientOf<
  ApiOf<V4Commands, M, F, S>,
  None,
  PoolMembers & V4Members
>;
export type RedisClusterType<M = None, F = None, S = None> = ClusterOf<
  ApiOf<V4Commands, M, F, S>,
  None,
  V4Members
>;
export type RedisSentinelType<M = None, F = None, S = None> = ClientOf<
  ApiOf<V4Commands, M, F, S>,
  None,
  SentinelMembers & V4Members
>;
