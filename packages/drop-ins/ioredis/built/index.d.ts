import {
  AbstractConnector,
  Cluster,
  Command,
  Pipeline,
  ReplyError,
  ScanStream,
  SentinelConnector,
  SentinelIterator,
  print,
  Redis as View,
} from 'keyrail/ioredis';
import type {
  BatchOperationContext,
  Callback,
  ChainableCommander,
  ClientContext,
  ClusterNode,
  ClusterOptions,
  CommandTraceContext,
  CommonRedisOptions,
  ConnectTraceContext,
  DNSLookupFunction,
  DNSResolveSrvFunction,
  NatMap,
  NodeRole,
  RedisCommander,
  RedisKey,
  RedisValue,
  Result,
  SentinelAddress,
  SentinelConnectionOptions,
  StandaloneConnectionOptions,
  RedisOptions as ViewOptions,
} from 'keyrail/ioredis';
import type { ConnectionOptions } from 'node:tls';

/** Keyrail also takes `null` for these, which code that reads ioredis's options does not expect. */
interface Options extends ViewOptions {
  username?: string;
  password?: string;
  connectionName?: string;
  name?: string;
  sentinels?: SentinelAddress[];
  natMap?: NatMap;
  tls?: ConnectionOptions;
}

declare class Redis extends View {}

declare namespace Redis {
  export {
    AbstractConnector,
    Cluster,
    Command,
    Pipeline,
    ReplyError,
    ScanStream,
    SentinelConnector,
    SentinelIterator,
    print,
    View as Redis,
    Redis as default,
  };
  export type {
    BatchOperationContext,
    Callback,
    ChainableCommander,
    ClientContext,
    ClusterNode,
    ClusterOptions,
    CommandTraceContext,
    CommonRedisOptions,
    ConnectTraceContext,
    DNSLookupFunction,
    DNSResolveSrvFunction,
    NatMap,
    NodeRole,
    RedisCommander,
    RedisKey,
    RedisValue,
    Result,
    SentinelAddress,
    SentinelConnectionOptions,
    StandaloneConnectionOptions,
    Options as RedisOptions,
  };
}

export = Redis;
