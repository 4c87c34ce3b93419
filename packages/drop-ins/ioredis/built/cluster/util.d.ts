export type { NodeRole, RedisOptions } from 'keyrail/ioredis';
