// `keyrail` with no named command built in, so that a bundle holds only those it is given.
import { ALL_FEATURES, CommandSet, invalidArgument } from '@keyrail/client';
import { makeClient, makePool, makeSentinel } from '@keyrail/client';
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

export {
  advice,
  caching,
  exactlyOnce,
  isolation,
  pubSub,
  scanIterators,
  type Feature,
} from '@keyrail/client';
export * from './common';

export interface FactoryOptions {
  features: readonly Feature[];
}

/** A client for one server, with the `commands` and the `features` that it is given and no others. */
export const createClient: CreateClient<None, unknown, { features?: readonly Feature[] }> = (
  options,
  ...surplus
) => {
  const features = typeof options === 'object' ? options?.features : undefined;
  return makeClient(new CommandSet({}, features), options, ...surplus) as never;
};

/** A factory for clients with these features. It refers to no other, so a bundler can leave those out. */
function toFactory<Create>(
  make: (commands: CommandSet, ...params: never[]) => unknown,
  options: FactoryOptions | undefined,
): Create {
  const features = options?.features;
  if (!Array.isArray(features))
    throw invalidArgument('A factory is made from { features }, such as { features: [pubSub] }');
  const commands = new CommandSet({}, features);
  return ((...params: never[]) => make(commands, ...params)) as Create;
}

/** Makes a `createClientPool` whose pools have these features and no others. */
export function poolFactory(options: FactoryOptions): CreateClientPool<None> {
  return toFactory(makePool, options);
}

/** Makes a `createCluster` whose clients have these features and no others. */
export function clusterFactory(options: FactoryOptions): CreateCluster<None> {
  return toFactory(makeCluster, options);
}

/** Makes a `createSentinel` whose clients have these features and no others. */
export function sentinelFactory(options: FactoryOptions): CreateSentinel<None> {
  return toFactory(makeSentinel, options);
}

const EVERYTHING = { features: ALL_FEATURES };

/** A client that runs each command on one of several connections. It has every feature. */
export const createClientPool: CreateClientPool<None> = /* @__PURE__ */ poolFactory(EVERYTHING);

/** A client for a cluster, which it discovers from the root nodes. It has every feature. */
export const createCluster: CreateCluster<None> = /* @__PURE__ */ clusterFactory(EVERYTHING);

/** A client for the primary that a set of sentinels names. It has every feature. */
export const createSentinel: CreateSentinel<None> = /* @__PURE__ */ sentinelFactory(EVERYTHING);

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
