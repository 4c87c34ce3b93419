import type { createClient, RedisClientType } from '../../index';

export * from '../../index';

type RedisClient = RedisClientType;
declare const RedisClient: {
  new (...params: Parameters<typeof createClient>): RedisClient;
  create: typeof createClient;
};
export default RedisClient;
