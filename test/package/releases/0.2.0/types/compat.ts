// Compiled, never run.
import keyrail from 'keyrail';
import Redis, { Cluster, Redis as Named, type RedisOptions } from 'keyrail/ioredis';
import legacy, { createClient as createLegacy, type RedisClient } from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';
import { exactly } from './exactly.js';

const options: RedisOptions = { lazyConnect: true };

export const redis = new Redis(options);
export const cluster = new Cluster([{ host: 'node', port: 6379 }]);
export const callbacks = legacy.createClient(6379, 'host');
export const old = v4.createClient();

export async function compat() {
  const both: [Redis, Named, RedisClient] = [new Named(), redis.duplicate(), createLegacy()];
  exactly<string | null>()(await both[0].get('key'));
  exactly<boolean>()(await old.expire('key', 5));
  exactly<number>()(await keyrail.createClient().expire('key', 5));
  legacy.debug_mode = true;
  // @ts-expect-error There is no such command.
  redis.gett('key');
}
