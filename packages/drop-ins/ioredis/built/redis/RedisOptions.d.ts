import type { RedisOptions } from 'keyrail/ioredis';

export type { CommonRedisOptions, RedisOptions, RetryStrategy } from 'keyrail/ioredis';
export type ReconnectOnError = NonNullable<RedisOptions['reconnectOnError']>;
export const DEFAULT_REDIS_OPTIONS: RedisOptions;
