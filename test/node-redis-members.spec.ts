import {
  cleanUp,
  readyClient,
  sharedServer,
  startCluster,
  startScriptedServer,
  startSentinels,
} from '@keyrail/test-utils';
import * as keyrail from 'keyrail';
import assert from 'node:assert/strict';
import { once } from 'node:events';

async function open(client) {
  cleanUp(() => client.destroy());
  return client.connect();
}

describe("node-redis's members and options in keyrail", () => {
  let server;
  const connect = async (options = {}): Promise<any> =>
    (await readyClient({ url: server.url, ...options })).client;

  beforeEach(async () => {
    server = await sharedServer();
    await server.call('FLUSHALL');
  });

  it('has classes for instanceof, which tell the kinds apart', async () => {
    const { RedisClient, RedisClientPool, SimpleError } = keyrail;
    const client = await open(RedisClient.create({ url: server.url, database: 2 }));
    const pool = await open(client.createPool({ maximum: 2 }));
    assert.deepEqual(
      [client instanceof RedisClient, pool instanceof RedisClient, pool instanceof RedisClientPool],
      [true, false, true],
    );
    assert.equal((await pool.clientInfo()).db, 2);
    await assert.rejects(client.sendCommand(['NONE']), SimpleError);
    assert.equal(client.getMasters, undefined);
  });

  it('counts what a BasicClientSideCache does, and shares no entry between its clients', async () => {
    const clientSideCache = new keyrail.BasicClientSideCache({ maxEntries: 5 });
    const [one, two] = [await connect({ clientSideCache }), await connect({ clientSideCache })];
    for (const client of [one, one, two]) await client.get('a');
    const stats = clientSideCache.stats();
    assert.deepEqual([stats.hitCount, stats.missCount, clientSideCache.size()], [1, 2, 2]);
    clientSideCache.invalidate('a');
    assert.equal(clientSideCache.size(), 0);
    assert.equal(one.clientSideCache, clientSideCache);
  });

  it('emits invalidate without caching, in a duplicate too', async () => {
    const client = await open((await connect({ RESP: 3, emitInvalidate: true })).duplicate());
    await Promise.all([client.get('a'), client.get('a')]);
    const invalidated = once(client, 'invalidate');
    await server.call('SET', 'a', '1');
    assert.deepEqual([await invalidated, client.stats().cacheHits], [[Buffer.from('a')], 0]);
  });

  it('emits ping-interval', async () => {
    const keepAlive = await connect({ pingInterval: 5 });
    assert.deepEqual(await once(keepAlive, 'ping-interval'), ['PONG']);
  });

  it('sends a clientInfoTag, and goes on if the server refuses it', async () => {
    assert.equal(
      (await (await connect({ clientInfoTag: 'app' })).clientInfo()).libName,
      'keyrail(app)',
    );
    const old = await startScriptedServer(([name]) =>
      name === 'CLIENT' ? '-ERR unknown\r\n' : undefined,
    );
    assert.equal(await (await connect({ url: old.url, clientInfoTag: 'app' })).ping(), 'PONG');
    assert.ok(old.commands.some(([name]) => name === 'CLIENT'));
  });

  it("gives a cluster's nodes in turn", async () => {
    const cluster = await open(keyrail.createCluster((await startCluster()).options));
    const turns = new Set([0, 1, 2].map(() => cluster.getRandomNode()));
    assert.deepEqual(
      [turns.size, cluster.getMasters().length, cluster.nodeByAddress.size],
      [3, 3, 3],
    );
  });

  it("lends a Sentinel client's connection until it is released", async () => {
    const sentinel = await open(
      keyrail.createSentinel((await startSentinels({ sentinels: 1 })).options),
    );
    const leased = await sentinel.acquire();
    await leased.watch('a');
    assert.deepEqual([leased.isWatching, sentinel.isWatching], [true, false]);
    await sentinel.set('a', '1');
    await assert.rejects(leased.multi().get('a').exec(), keyrail.WatchError);
    await leased.release();
    await assert.rejects(leased.get('a'), keyrail.ClientClosedError);
  });
});
