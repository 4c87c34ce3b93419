export type { ClientContext, RedisCommander, RedisKey, RedisValue, Result } from 'keyrail/ioredis';
