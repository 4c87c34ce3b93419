// `keyrail` with no named command built in, so that a bundle holds only those it is given.
import { ALL_FEATURES, CommandSet, makeClient, makePool, makeSentinel } from '@keyrail/client';
import type {
  ApiOf,
  ClientOf,
  CreateClient,
  CreateClientPool,
  CreateSentinel,
  Feature,
  None,
  PoolMembers,
  SentinelMembers,
} from '@keyrail/client';
import { makeCluster, type ClusterOf, type CreateCluster } from '@keyrail/cluster';

export { advice, caching, isolation, pubSub, scanIterators, type Feature } from '@keyrail/client';
export * from './common';

const commands = /* @__PURE__ */ new CommandSet({}, ALL_FEATURES);

/** A client for one server, with the `commands` and the `features` that it is given and no others. */
export const createClient: CreateClient<None, unknown, { features?: readonly Feature[] }> = (
  options,
  ...surplus
) => {
  const features = typeof options === 'object' ? options?.features : undefined;
  return makeClient(new CommandSet({}, features), options, ...surplus) as never;
};

/** A client that runs each command on one of several connections. */
export const createClientPool: CreateClientPool<None> = (...params) =>
  makePool(commands, ...params) as never;

/** A client for a cluster, which it discovers from the root nodes. */
export const createCluster: CreateCluster<None> = (...params) =>
  makeCluster(commands, ...params) as never;

/** A client for the primary that a set of sentinels names. */
export const createSentinel: CreateSentinel<None> = (...params) =>
  makeSentinel(commands, ...params) as never;

// The type parameters are node-redis's: modules, functions, scripts, protocol and type mapping.
export type RedisClientType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<None, M, F, S>,
  T
>;
export type RedisClientPoolType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<None, M, F, S>,
  T,
  PoolMembers
>;
export type RedisClusterType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClusterOf<
  ApiOf<None, M, F, S>,
  T
>;
export type RedisSentinelType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<None, M, F, S>,
  T,
  SentinelMembers
>;
