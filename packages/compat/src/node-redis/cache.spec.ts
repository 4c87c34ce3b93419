import { cleanUp, readyClient, sharedServer } from '@keyrail/test-utils';
import fc from 'fast-check';
import * as keyrail from 'keyrail';
import assert from 'node:assert/strict';

describe("node-redis's cache classes", () => {
  let server;
  const connect = async (clientSideCache): Promise<any> =>
    (await readyClient({ url: server.url, clientSideCache })).client;

  beforeEach(async () => {
    server = await sharedServer();
    await server.call('FLUSHALL');
  });

  it('work out the rates, sums and differences that node-redis does', () => {
    const Original = new (require('redis').BasicClientSideCache)().stats().constructor;
    const figures = (Stats, [mine, theirs]: number[][]) => {
      const [one, other] = [Stats.of(...mine), Stats.of(...theirs)];
      return [one.plus(other), one.minus(other), Stats.empty()].map((it) => [
        { ...it },
        [it.requestCount(), it.hitRate(), it.missRate()],
        [it.loadCount(), it.loadFailureRate(), it.averageLoadPenalty()],
      ]);
    };
    const counts = fc.array(fc.nat(3), { maxLength: 6 });
    const agree = (pair) =>
      assert.deepEqual(figures(keyrail.CacheStats, pair), figures(Original, pair));
    fc.assert(fc.property(fc.tuple(counts, counts), agree), { seed: 1 });
  });

  it('count failed loads, and keep or drop the counts as clear() is told', async () => {
    await server.call('RPUSH', 'list', 'a');
    const client = await connect(true);
    const cache = client.clientSideCache;
    await Promise.allSettled([client.get('a'), client.get('list')]);
    const { loadSuccessCount, loadFailureCount } = cache.stats();
    assert.deepEqual([loadSuccessCount, loadFailureCount, cache.size()], [1, 1, 1]);
    cache.clear(false);
    assert.deepEqual([cache.stats().missCount, cache.size()], [2, 0]);
    await client.get('a');
    cache.invalidate(null);
    assert.deepEqual([cache.stats().missCount, cache.size()], [3, 0]);
    await client.close();
    assert.equal(cache.stats().missCount, 0);
  });

  it("hand their options to a client's duplicate, and count nothing if told so", async () => {
    const options = { maxEntries: 2, evictPolicy: 'FIFO', recordStats: false } as const;
    const cache = new keyrail.BasicClientSideCache(options);
    const client = (await connect(cache)).duplicate();
    cleanUp(() => client.destroy());
    await client.connect();
    for (const key of ['a', 'b', 'a', 'c', 'a']) await client.get(key);
    assert.deepEqual([client.stats().cacheHits, cache.size(), cache.stats().hitCount], [1, 2, 0]);
    assert.equal(client.options.clientSideCache, cache);
  });

  it("keep a pool's counts when it closes, with the cache given among its sizes", async () => {
    const clientSideCache = new keyrail.BasicPooledClientSideCache();
    const pool = keyrail.createClientPool(server.url, { clientSideCache } as never);
    cleanUp(() => pool.destroy());
    await pool.connect();
    for (const key of ['a', 'a']) await pool.get(key);
    await pool.close();
    assert.deepEqual([clientSideCache.stats().hitCount, clientSideCache.size()], [1, 0]);
  });
});
