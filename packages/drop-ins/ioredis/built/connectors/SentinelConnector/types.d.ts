export type { Redis as RedisClient, SentinelAddress } from 'keyrail/ioredis';
