export type {
  ClusterNode,
  DNSLookupFunction,
  DNSResolveSrvFunction,
  NodeRole,
} from './cluster/options';
export { Command } from './command';
export { AbstractConnector, SentinelConnector, SentinelIterator } from './connectors';
export { ClusterAllFailedError, MaxRetriesPerRequestError, ReplyError } from './errors';
export type {
  CommonRedisOptions,
  KeyrailOptions,
  NatMap,
  RedisOptions,
  RetryStrategy,
  SentinelAddress,
  SentinelConnectionOptions,
  StandaloneConnectionOptions,
} from './options';
export { Pipeline } from './pipeline';
export { Cluster, print, Redis, type ClusterOptions } from './redis';
export { ScanStream } from './scan-stream';
export type {
  BatchOperationContext,
  Callback,
  ChainableCommander,
  ClientContext,
  CommandTraceContext,
  ConnectTraceContext,
  RedisCommander,
  RedisKey,
  RedisStatus,
  RedisValue,
  Result,
  ScanStreamOptions,
  ScriptDefinition,
} from './types';
