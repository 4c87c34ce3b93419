// RediSearch 1.2 is the only module that a package has, so it stands for all on a real server.
import assert from 'node:assert/strict';
import {
  cleanUp,
  failureOf,
  findRediSearch,
  PROTOCOLS,
  readyClient,
  startCluster,
  startSentinels,
  startServer,
} from '@keyrail/test-utils';
import { createClientPool, createCluster, createSentinel } from 'keyrail';
import { createClient as createV4Client } from 'keyrail/v4';

describe('ft on RediSearch 1.2', () => {
  let options: { flavor: 'redis-7.0'; args: string[] };

  before(async function () {
    // It may have to be downloaded.
    this.timeout(0);
    options = { flavor: 'redis-7.0', args: ['--loadmodule', await findRediSearch()] };
  });

  for (const RESP of PROTOCOLS) {
    it(`completes prefixes, under a keyPrefix, on RESP${RESP}`, async () => {
      const server = await startServer(options);
      const { client } = await readyClient({ url: server.url, RESP, keyPrefix: 'app:' });
      assert.equal(await client.ft.sugAdd('words', 'tea', 2, { PAYLOAD: 'hot' }), 1);
      assert.deepEqual(
        await client.multi().ft.sugAdd('words', 'ten', 1).ft.sugLen('words').exec(),
        [2, 2],
      );
      assert.deepEqual(await server.call('KEYS', '*'), ['app:words']);

      const best = { MAX: 1 };
      assert.deepEqual(await client.ft.sugGet('words', 'te'), ['tea', 'ten']);
      assert.deepEqual(await client.ft.sugGetWithPayloads('words', 'te', best), [
        { suggestion: 'tea', payload: 'hot' },
      ]);
      const [{ score }] = (await client.ft.sugGetWithScores('words', 'te', best))!;
      assert.ok(score > 1 && score <= 2);
      assert.deepEqual(await client.ft.sugGetWithScoresWithPayloads('words', 'te', best), [
        { suggestion: 'tea', score, payload: 'hot' },
      ]);
      assert.equal(await client.ft.sugDel('words', 'tea'), 1);
    });

    it(`searches and aggregates on RESP${RESP}`, async () => {
      const server = await startServer(options);
      const { client } = await readyClient({ url: server.url, RESP });
      await client.ft.create('drinks', {
        name: 'TEXT',
        price: { type: 'NUMERIC', SORTABLE: true },
      });
      await server.call('FT.ADD', 'drinks', 'a', 1, 'FIELDS', 'name', 'green tea', 'price', 3);
      await server.call('FT.ADD', 'drinks', 'b', 1, 'FIELDS', 'name', 'black tea', 'price', 7);

      const DIALECT = null;
      assert.deepEqual(await client.ft.search('drinks', 'green', { DIALECT }), {
        total: 1,
        documents: [{ id: 'a', value: { name: 'green tea', price: '3' } }],
        warnings: [],
      });
      assert.deepEqual(
        (await client.ft.searchNoContent('drinks', 'black', { DIALECT })).documents,
        ['b'],
      );
      const REDUCE = { type: 'SUM', property: '@price', AS: 'sum' } as const;
      const STEPS = [
        { type: 'GROUPBY', properties: '@price', REDUCE },
        { type: 'SORTBY', BY: '@sum' },
      ] as const;
      assert.deepEqual(
        (await client.ft.aggregate('drinks', 'tea', { STEPS, DIALECT })).results.map(
          ({ sum }) => sum,
        ),
        ['3', '7'],
      );
      assert.equal((await client.ft.info('drinks')).num_docs, 2);
    });
  }

  it('describes an index that has no definition, in keyrail/v4', async () => {
    const server = await startServer(options);
    await server.call('FT.CREATE', 'drinks', 'SCHEMA', 'name', 'TEXT');
    const client = await createV4Client({ url: server.url }).connect();
    cleanUp(() => client.destroy());
    const { indexName, numDocs, indexDefinition } = await client.ft.info('drinks');
    assert.deepEqual([indexName, numDocs, indexDefinition], ['drinks', 0, undefined]);
  });

  it('caches a completion until another client changes it', async () => {
    const server = await startServer(options);
    await server.call('FT.SUGADD', 'words', 'tea', 1);
    const { client } = await readyClient({ url: server.url, RESP: 3, clientSideCache: true });
    await client.ft.sugGet('words', 't');
    assert.deepEqual(await client.ft.sugGet('words', 't'), ['tea']);
    assert.equal(client.stats().cacheHits, 1);
    await server.call('FT.SUGADD', 'words', 'ten', 9);
    await client.ping();
    assert.deepEqual(await client.ft.sugGet('words', 't'), ['ten', 'tea']);
  });

  it("goes straight to the key's node in a cluster", async () => {
    const servers = await startCluster(options);
    const cluster = await createCluster(servers.options).connect();
    cleanUp(() => cluster.destroy());
    for (const primary of await servers.primaries()) {
      const key = await servers.keyOn(primary);
      await cluster.ft.sugAdd(key, 'tea', 1);
      assert.equal(await primary.call('FT.SUGLEN', key), 1);
      assert.equal(await cluster.sendCommand(['FT.SUGLEN', key]), 1);
    }
    for (const node of servers.nodes)
      assert.equal((await node.info('errorstats')).errorstat_MOVED, undefined);
  });

  it('splits json.mGet by slot, and gives each part the path', async () => {
    // MGET stands in for the module's command. It takes the path for one more key of the slot.
    const servers = await startCluster({ args: ['--rename-command', 'MGET', 'JSON.MGET'] });
    const cluster = await createCluster(servers.options).connect();
    cleanUp(() => cluster.destroy());
    const failure = await failureOf(cluster.json.mGet(['{a}1', '{b}1', '{a}2'], '{a}path'));
    // Only the part whose slot is not the path's is refused.
    assert.deepEqual(failure.errorIndexes, [1]);
    assert.match(failure.replies[1].message, /^CROSSSLOT/);
  });

  it('works in a pool and under Sentinel', async () => {
    const servers = await startSentinels({ ...options, replicas: 0, sentinels: 1 });
    const pool = await createClientPool({ url: servers.nodes[0].url }).connect();
    const sentinel = await createSentinel(servers.options).connect();
    cleanUp(() => [pool, sentinel].forEach((client) => client.destroy()));
    await pool.ft.sugAdd('words', 'tea', 1);
    assert.deepEqual(await sentinel.ft.sugGet('words', 't'), ['tea']);
  });
});
