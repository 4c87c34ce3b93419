// Compiled, never run. The exports show that a user's own declarations can name these types.
import {
  commandOptions,
  createClient,
  createClientPool,
  createCluster,
  createSentinel,
  RESP_TYPES,
} from 'keyrail';
import type {
  RedisClientOptions,
  RedisClientPoolType,
  RedisClientType,
  RedisClusterType,
  RedisFunctions,
  RedisModules,
  RedisScripts,
  RedisSentinelType,
} from 'keyrail';
import { exactly } from './exactly.js';

export const client = createClient();
export const cluster = createCluster({ rootNodes: [{ url: 'redis://node' }] });
export const pool = createClientPool({}, { maximum: 2 });
export const sentinel = createSentinel({
  name: 'main',
  sentinelRootNodes: [{ host: 'a', port: 1 }],
});
export const buffers = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
export const batch = client.multi().get('key');
export const { get, subscribe } = client;
export const nodes = cluster.masters;
export const callbacks = client.legacy();
export const asBuffers = commandOptions({ returnBuffers: true });
export const entries = client.xRead({ key: 'stream', id: '0' });
export const stats = client.stats();

export async function annotations(options: RedisClientOptions) {
  const plain: RedisClientType = await createClient().connect();
  const withOptions: RedisClientType = await createClient({
    url: 'redis://host',
    RESP: 3,
    socket: { tls: true },
  }).connect();
  const unconnected: RedisClientType = createClient(options);
  const fromUrl: RedisClientType = createClient('redis://host');
  const inferred: ReturnType<typeof createClient> = plain;
  const back: RedisClientType = inferred.duplicate();
  const loose: RedisClientType<RedisModules, RedisFunctions, RedisScripts> = withOptions;
  exactly<string | null>()(await inferred.get('key'));
  exactly<string | null>()(await loose.get('key'));
  // @ts-expect-error There is no such command.
  inferred.gett('key');

  const others: [RedisClusterType, RedisClientPoolType, RedisSentinelType] = [
    await cluster.connect(),
    await pool.connect(),
    await sentinel.connect(),
  ];
  const inferredCluster: ReturnType<typeof createCluster> = others[0];
  // @ts-expect-error Its replies are Buffers.
  const wrong: RedisClientType = buffers;
  void [unconnected, fromUrl, back, inferredCluster, wrong];
}

export async function replies() {
  exactly<string | null>()(await client.GET('key'));
  exactly<number>()(await client.incr('key'));
  exactly<Record<string, string>>()(await client.hGetAll('key'));
  exactly<string[]>()(await client.sMembers('key'));
  exactly<{ value: string; score: number }[]>()(await client.zRangeWithScores('key', 0, -1));
  exactly<string>()(await client.sendCommand<string>(['PING']));
  for await (const page of client.scanIterator()) exactly<string[]>()(page);
  await client.subscribe('news', (message) => exactly<string>()(message));
  await client.subscribe('news', (message) => exactly<Buffer>()(message), true);
}

export async function mappings() {
  exactly<Buffer | null>()(await buffers.get('key'));
  exactly<Buffer | null>()(await buffers.withCommandOptions({ timeout: 5 }).get('key'));
  exactly<Buffer | null>()(await client.get(asBuffers, 'key'));
  exactly<string | null>()(await client.get(commandOptions({ isolated: true }), 'key'));
  exactly<Buffer | null>()(await client.withCommandOptions({ returnBuffers: true }).get('key'));
  exactly<string | null>()(await buffers.get(commandOptions({ returnBuffers: false }), 'key'));
  const mapped = client.withTypeMapping({
    [RESP_TYPES.MAP]: Map,
    [RESP_TYPES.SET]: Set,
    [RESP_TYPES.NUMBER]: String,
  });
  exactly<Map<string, string>>()(await mapped.hGetAll('key'));
  exactly<Set<string>>()(await mapped.sMembers('key'));
  exactly<string>()(await mapped.incr('key'));
  exactly<Map<string, Buffer>>()(await mapped.hGetAll(asBuffers, 'key'));

  const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer };
  exactly<Buffer | null>()(await createClient({ commandOptions: { typeMapping } }).get('key'));
  // @ts-expect-error The replies would be Buffers with the type of strings.
  createClient({ commandOptions: { returnBuffers: true } });
  exactly<string | null>()(await createClient({ commandOptions: { timeout: 5 } }).get('key'));
}

export async function batches() {
  exactly<[string | null, number]>()(await client.multi().get('a').incr('b').exec());
  exactly<[Buffer | null]>()(await buffers.pipeline().get('a').exec());
  exactly<[number, boolean]>()(
    await client.multi().incr('a').addCommand(['PING'], Boolean).execTyped(),
  );
  let filled = client.multi();
  for (const key of ['a', 'b']) filled = filled.get(key);
  exactly<unknown[]>()(await filled.exec());
}

export async function kinds() {
  exactly<(string | null)[]>()(await cluster.mGet(['a', 'b']));
  exactly<string | null>()(await (await cluster.nodeClient(cluster.slots[0].master)).get('key'));
  exactly<number>()(await cluster.sendCommand<number>('key', false, ['INCR', 'key']));
  exactly<number>()(cluster.withTypeMapping({}).masters.length);
  exactly<number>()(await client.executeIsolated((lease) => lease.incr('key')));
  exactly<number>()(await pool.execute((lease) => lease.incr('key')));
  exactly<number>()(await sentinel.use((lease) => lease.incr('key')));
  cluster.duplicate({ rootNodes: [] });
  cluster.legacy().get('key', () => {});
}

export function wrongCalls() {
  // @ts-expect-error The key is missing.
  client.get();
  // @ts-expect-error GET takes one key.
  client.get('a', 'b');
  // @ts-expect-error An object is no value.
  client.set('key', { a: 1 });
  // @ts-expect-error Options go in an object.
  client.set('key', 'value', 'PX', 5);
  // @ts-expect-error There is no such option.
  client.set('key', 'value', { ex: 5 });
  // @ts-expect-error Leading options come from commandOptions().
  client.get({ returnBuffers: true }, 'key');
  // @ts-expect-error The value is missing.
  client.multi().set('key');
  // @ts-expect-error A number is no Buffer.
  client.withTypeMapping({ [RESP_TYPES.NUMBER]: Buffer });
  // @ts-expect-error There is no RESP 4.
  createClient({ RESP: 4 });
  // @ts-expect-error There is no such option.
  createClient({ pasword: 'secret' });
  // @ts-expect-error A cluster needs its root nodes.
  createCluster({});
  // @ts-expect-error Only a cluster has primaries.
  void client.masters;
}
