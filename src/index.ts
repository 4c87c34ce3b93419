import { ALL_FEATURES, CommandSet, makeClient, makePool, makeSentinel } from '@keyrail/client';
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
import { legacy, type LegacyMembers } from '@keyrail/compat/legacy';

export * from './common';
export * from '@keyrail/commands/constants';
export type { LegacyMulti, LegacyView } from '@keyrail/compat/legacy';
export type { AllCommands, AllPacks, LegacyMembers };
export type SetOptions = SET.SetOptions;

const commands = new CommandSet(ALL_COMMANDS, [...ALL_FEATURES, legacy]);

/** A client for one server. It connects when `connect()` is called. */
export const createClient: CreateClient<AllCommands, LegacyMembers> = (...params) =>
  makeClient(commands, ...params) as never;

/** A client that runs each command on one of several connections. */
export const createClientPool: CreateClientPool<AllCommands, LegacyMembers> = (...params) =>
  makePool(commands, ...params) as never;

/** A client for a cluster, which it discovers from the root nodes. */
export const createCluster: CreateCluster<AllCommands, LegacyMembers> = (...params) =>
  makeCluster(commands, ...params) as never;

/** A client for the primary that a set of sentinels names. */
export const createSentinel: CreateSentinel<AllCommands, LegacyMembers> = (...params) =>
  makeSentinel(commands, ...params) as never;

// The type parameters are node-redis's: modules, functions, scripts, protocol and type mapping.
export type RedisClientType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  LegacyMembers
>;
export type RedisClientPoolType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  PoolMembers & LegacyMembers
>;
export type RedisClusterType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClusterOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  LegacyMembers
>;
export type RedisSentinelType<M = None, F = None, S = None, _Protocol = 2, T = None> = ClientOf<
  ApiOf<AllCommands, M, F, S>,
  T,
  SentinelMembers & LegacyMembers
>;
