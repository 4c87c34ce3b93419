// What `keyrail`, `keyrail/core` and `keyrail/v4` all export.
export {
  AbortError,
  ClientClosedError,
  ClientOfflineError,
  commandOptions,
  ConnectionTimeoutError,
  defineScript,
  DisconnectsClientError,
  ErrorReply,
  ExactlyOnceError,
  MultiErrorReply,
  ProtocolError,
  QueueFullError,
  ReconnectStrategyError,
  SocketClosedUnexpectedlyError,
  StateChangeError,
  TimeoutError,
  WatchError,
} from '@keyrail/client';
export type {
  Address,
  ClientSideCacheOptions,
  ClientStats,
  ClientStatus,
  CommandDefinition,
  CommandOptions,
  CommandParser,
  CommandTrace,
  ConnectTrace,
  Credentials,
  CredentialsProvider,
  IsolationPoolOptions,
  NodeAddressMap,
  ReconnectStrategy,
  RedisClientOptions,
  RedisFunctions,
  RedisModules,
  RedisPoolOptions,
  RedisScripts,
  RedisSentinelOptions,
  RedisSocketOptions,
} from '@keyrail/client';
export {
  keySlot,
  MaxRedirectionsError,
  MaxRedirectionsError as MaxCommandRedirectionsError,
  RootNodesUnavailableError,
} from '@keyrail/cluster';
export type { RedisClusterOptions } from '@keyrail/cluster';
export { RESP_TYPES } from '@keyrail/commands';
export type {
  BulkString,
  CommandArguments,
  RawReply,
  RedisArgument,
  TypeMapping,
} from '@keyrail/commands';
export type { Listener as PubSubListener, Message, MessagesOptions } from '@keyrail/pubsub';

// What the types of clients are made of. A program that emits declarations has to name them.
export type {
  Api,
  ApiOf,
  BatchOf,
  Client,
  ClientOf,
  CommandMethod,
  CreateClient,
  CreateClientPool,
  Created,
  CreateSentinel,
  FeatureMembers,
  LeadingOptions,
  Methods,
  NamespacedMethods,
  None,
  PoolMembers,
  SentinelMembers,
} from '@keyrail/client';
export type { ClusterMembers, ClusterOf, CreateCluster, RedisClusterNode } from '@keyrail/cluster';
