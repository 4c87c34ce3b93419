import type { RedisOptions } from '..';

export type { CommonRedisOptions, RetryStrategy } from 'keyrail/ioredis';
export type { RedisOptions };
export type ReconnectOnError = NonNullable<RedisOptions['reconnectOnError']>;
export const DEFAULT_REDIS_OPTIONS: RedisOptions;
