import { makeClient, makePool, makeSentinel } from '@keyrail/client';
import type {
  ApiOf,
  ClientOf,
  CreateClient,
  CreateClientPool,
  CreateSentinel,
  None,
  PoolMembers,
  SentinelMembers,
} from '@keyrail/client';
import { makeCluster, type ClusterOf, type CreateCluster } from '@keyrail/cluster';
import { ALL_COMMANDS, type AllCommands, type AllPacks } from '@keyrail/commands/all';
import type { SET } from '@keyrail/commands/modules';
import type { LegacyMembers } from '@keyrail/compat/legacy';
import { NodeRedisCommandSet, toClass, withNodeRedisOptions } from '@keyrail/compat/node-redis';
import type { ClientClass, NodeRedisMembers } from '@keyrail/compat/node-redis';

export * from './common';
export * from '@keyrail/commands/constants';
export type { LegacyMulti, LegacyView } from '@keyrail/compat/legacy';
export {
  BasicClientSideCache,
  BasicPooledClientSideCache,
  BlobError,
  CacheStats,
  createMultiDbClient,
  createMultiDbClientPool,
  createMultiDbCluster,
  createMultiDbSentinel,
  SimpleError,
  SocketTimeoutError,
} from '@keyrail/compat/node-redis';
export type { ClientSideCacheConfig } from '@keyrail/compat/node-redis';
export type { AllCommands, AllPacks, ClientClass, LegacyMembers, NodeRedisMembers };
export type SetOptions = SET.SetOptions;

type Members = LegacyMembers & NodeRedisMembers;

const commands = /* @__PURE__ */ new NodeRedisCommandSet(ALL_COMMANDS);

/** A client for one server. It connects when `connect()` is called. */
export const createClient: CreateClient<AllCommands, Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, surplus) =>
    makeClient(commands, options, surplus),
  ) as never;

/** A client that runs each command on one of several connections. */
export const createClientPool: CreateClientPool<AllCommands, Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, sizes, surplus) =>
    makePool(commands, options, sizes as never, surplus),
  ) as never;

/** A client for a cluster, which it discovers from the root nodes. */
export const createCluster: CreateCluster<AllCommands, Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, surplus) =>
    makeCluster(commands, options, surplus),
  ) as never;

/** A client for the primary that a set of sentinels names. */
export const createSentinel: CreateSentinel<AllCommands, Members> =
  /* @__PURE__ */ withNodeRedisOptions((options, surplus) =>
    makeSentinel(commands, options, surplus),
  ) as never;

// The type parameters are node-redis's: modules, functions, scripts, protocol and type mapping.
export type RedisClientType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  Members
>;
export type RedisClientPoolType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  PoolMembers & Members
>;
export type RedisClusterType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClusterOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  Members
>;
export type RedisSentinelType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  SentinelMembers & Members
>;

// node-redis's classes, for `instanceof` and `create`.
export type RedisClient = RedisClientType;
export const RedisClient: ClientClass<typeof createClient, RedisClient> = /* @__PURE__ */ toClass(
  'RedisClient',
  'client',
  createClient,
);
export type RedisClientPool = RedisClientPoolType;
export const RedisClientPool: ClientClass<typeof createClientPool, RedisClientPool> =
  /* @__PURE__ */ toClass('RedisClientPool', 'pool', createClientPool);
export type RedisCluster = RedisClusterType;
export const RedisCluster: ClientClass<typeof createCluster, RedisCluster> =
  /* @__PURE__ */ toClass('RedisCluster', 'cluster', createCluster);
export type RedisSentinel = RedisSentinelType;
export const RedisSentinel: ClientClass<typeof createSentinel, RedisSentinel> =
  /* @__PURE__ */ toClass('RedisSentinel', 'sentinel', createSentinel);
export type RedisSentinelClientType<
  M = None,
  F = None,
  S = None,
  P = 2,
  T = None,
> = RedisClientType<M, F, S, P, T> & { release(): Promise<void> };
export type RespVersions = 2 | 3;
