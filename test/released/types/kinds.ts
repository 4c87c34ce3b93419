// Compiled, never run: every kind of client fits a plain client's type, and keeps its own members.
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import type { RedisClientType, RedisClusterType, RedisSentinelType } from 'keyrail';
import * as v4 from 'keyrail/v4';
import { exactly } from '../../package/types/exactly';

const sentinels = { name: 'main', sentinelRootNodes: [] };
const cluster = createCluster({ rootNodes: [] });
const sentinel = createSentinel(sentinels);

export const clients: RedisClientType[] = [createClient(), createClientPool(), cluster, sentinel];
export const inferred: ReturnType<typeof createClient>[] = [cluster, sentinel];
export const older: v4.RedisClientType[] = [
  v4.createClientPool(),
  v4.createCluster({ rootNodes: [] }),
  v4.createSentinel(sentinels),
];

export async function members(either: RedisClientType | RedisClusterType | RedisSentinelType) {
  exactly<string | null>()(await (await sentinel.acquire()).get('key'));
  exactly<string | null | undefined>()(await cluster.getMasters()[0].client?.get('key'));
  exactly<string | undefined>()(either.getMasters?.()[0].address);
  await (await either.acquire?.())?.release();
  // @ts-expect-error A plain client may not have it.
  clients[0].acquire();
}

export async function pops(client: v4.RedisClientType, query: any) {
  exactly<string[]>()(await client.sPop('key', query.count));
  exactly<string | null>()(await client.sPop('key'));
}
