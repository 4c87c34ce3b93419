import { cleanUp, sharedServer, startProxy, until } from '@keyrail/test-utils';
import { commandOptions, createClient, RESP_TYPES } from 'keyrail';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';

describe('the client-side cache', () => {
  let server, proxy;
  before(async () => (server = await sharedServer()));
  beforeEach(async () => {
    await server.call('FLUSHALL');
    proxy = await startProxy(server);
  });

  async function connect(options = {}) {
    const client = createClient({ url: proxy.url, clientSideCache: true, ...options });
    cleanUp(() => client.destroy());
    return client.on('error', () => {}).connect();
  }
  const sent = (name) => proxy.commands.filter(([it]) => it === name).map(([, key]) => key);
  async function getEach(client, keys) {
    for (const key of keys) await client.get(key);
  }

  for (const options of [
    { clientSideCache: 'yes' },
    { clientSideCache: { ttl: -1 } },
    { clientSideCache: { maxEntries: 1.5 } },
    { clientSideCache: { evictPolicy: 'LFU' } },
    { clientSideCache: true, RESP: 2 },
  ]) {
    it(`refuses ${inspect(options)}`, () => {
      assert.throws(() => createClient(options), { message: /option clientSideCache/ });
    });
  }

  it('is off by default', async () => {
    const client = await connect({ clientSideCache: undefined, RESP: 3 });
    await getEach(client, 'aa');
    assert.deepEqual([sent('GET'), sent('CLIENT')], [['a', 'a'], []]);
  });

  it('answers a repeated read itself, and counts that', async () => {
    await server.call('SET', 'a', '1');
    const client = await connect();
    for (let round = 0; round < 3; round++) {
      assert.deepEqual([await client.get('a'), await client.get('none')], ['1', null]);
    }
    assert.deepEqual(sent('GET'), ['a', 'none']);
    const { cacheHits, cacheMisses, cacheEntries } = client.stats();
    assert.deepEqual([cacheHits, cacheMisses, cacheEntries], [4, 2, 2]);
  });

  it('tells commands apart by every argument', async () => {
    await server.call('MSET', 'a', '1', 'b', '2', 'a:1:b', '3', 'é', '4', Buffer.from([0xe9]), '5');
    const client = await connect();
    for (let round = 0; round < 2; round++) {
      assert.deepEqual(await client.mGet(['a', 'b']), ['1', '2']);
      assert.deepEqual(await client.mGet(['a:1:b']), ['3']);
      assert.deepEqual([await client.get('é'), await client.get(Buffer.from([0xe9]))], ['4', '5']);
    }
  });

  it('takes no key for the arguments of another call', async () => {
    await server.call('MSET', 'a', '1', 'b', '2', ':1:a:1:b', '3', '#1:a', '4');
    const client = await connect();
    const calls = [['a', 'b'], [':1:a:1:b'], [Buffer.from('a')], ['#1:a']];
    const replies = [];
    for (const keys of calls) replies.push(await client.mGet(keys));
    assert.deepEqual(replies, [['1', '2'], ['3'], ['1'], ['4']]);
  });

  it('sends one request for a thousand callers who miss at once', async () => {
    await server.call('RPUSH', 'list', 'a');
    const client = await connect();
    const all = await Promise.all(Array.from({ length: 1000 }, () => client.lRange('list', 0, -1)));
    assert.deepEqual(all, Array(1000).fill(['a']));
    assert.equal(new Set(all).size, 1000);
    assert.deepEqual(sent('LRANGE'), ['list']);
  });

  it("leaves the others alone when the first caller's wait is aborted", async () => {
    await server.call('SET', 'a', '1');
    const client = await connect();
    const controller = new AbortController();
    const first = client.withAbortSignal(controller.signal).get('a');
    const second = client.get('a');
    controller.abort();
    await assert.rejects(first, { code: 'ABORT' });
    assert.equal(await second, '1');
  });

  it('gives an error to all who wait, and does not keep it', async () => {
    await server.call('RPUSH', 'list', 'a');
    const client = await connect();
    const outcomes = await Promise.allSettled([client.get('list'), client.get('list')]);
    assert.deepEqual(
      outcomes.map(({ reason }) => reason.code),
      ['WRONGTYPE', 'WRONGTYPE'],
    );
    assert.equal(client.stats().cacheEntries, 0);
  });

  it('rejects those who wait when the client is destroyed', async () => {
    const client = await connect();
    const waiting = [client.get('a'), client.get('a')];
    client.destroy();
    for (const each of waiting) await assert.rejects(each, { code: 'DISCONNECTS_CLIENT' });
    await assert.rejects(client.get('a'), { code: 'CLIENT_CLOSED' });
  });

  it('keeps a reply intact whatever a caller does to it', async () => {
    await server.call('SET', 'text', 'abc');
    await server.call('HSET', 'hash', 'field', 'value');
    await server.call('XADD', 'stream', '1-1', 'field', 'value');
    await server.call('SADD', 'set', 'member');
    const client = await connect();
    const buffers = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
    for (let round = 0; round < 3; round++) {
      const bytes = await buffers.get('text');
      const hash = await client.hGetAll('hash');
      const members = await buffers.sMembers('set');
      const [entry] = await client.xRange('stream', '-', '+');
      assert.deepEqual(
        [String(bytes), hash.field, members.map(String), entry.message.field],
        ['abc', 'value', ['member'], 'value'],
      );
      bytes.fill(0);
      members.pop().fill(0);
      hash.field = entry.message.field = 'changed';
    }
    assert.equal(client.stats().cacheHits, 8);
  });

  it('gives each type mapping what it would get from the server', async () => {
    await server.call('HSET', 'hash', 'field', 'value');
    await server.call('ZADD', 'scores', '1.5', 'member');
    const [cached, plain] = [await connect(), await connect({ clientSideCache: false, RESP: 3 })];
    const read = (client) =>
      Promise.all([
        client.hGetAll('hash'),
        client.hLen('hash'),
        client.type('hash'),
        client.zScore('scores', 'member'),
      ]);
    const { BLOB_STRING, SIMPLE_STRING, NUMBER, DOUBLE, MAP } = RESP_TYPES;
    const mappings = [
      {},
      { [BLOB_STRING]: Buffer },
      { [SIMPLE_STRING]: Buffer },
      { [NUMBER]: String },
      { [DOUBLE]: String },
      { [MAP]: Map },
      { [MAP]: Array },
    ];
    for (const mapping of [...mappings, ...mappings]) {
      const views = [cached, plain].map((client) => client.withTypeMapping(mapping));
      assert.deepEqual(await read(views[0]), await read(views[1]));
    }
    assert.ok(cached.stats().cacheHits >= 4 * mappings.length);
  });

  describe('with an extension', () => {
    const definition = (name) => ({
      CACHEABLE: true,
      IS_READ_ONLY: true,
      parseCommand(parser, key) {
        parser.push(name);
        if (key) parser.pushKey(key);
      },
    });
    const modules = {
      my: { hash: definition('HGETALL'), set: definition('SMEMBERS'), size: definition('DBSIZE') },
    };

    it('caches one that is marked CACHEABLE, and copies its objects, Maps and Sets', async () => {
      await server.call('HSET', 'hash', 'field', 'value', '__proto__', 'ordinary');
      await server.call('SADD', 'set', 'member');
      const client = await connect({ modules });
      const plain = await connect({ modules, clientSideCache: false, RESP: 3 });
      const mapping = { [RESP_TYPES.MAP]: Map, [RESP_TYPES.SET]: Set };
      const read = (from) => {
        const { my } = from.withTypeMapping(mapping);
        return Promise.all([from.my.hash('hash'), my.hash('hash'), my.set('set')]);
      };
      for (let round = 0; round < 3; round++) {
        const replies = await read(client);
        assert.deepEqual(replies, await read(plain));
        delete replies[0].field;
        replies[1].clear();
        replies[2].clear();
      }
      assert.equal(client.stats().cacheHits, 6);
    });

    it('does not cache one that names no key', async () => {
      const client = await connect({ modules });
      assert.equal(await client.my.size(), 0);
      await server.call('SET', 'a', '1');
      assert.equal(await client.my.size(), 1);
    });
  });

  it('works inside a keyPrefix', async () => {
    const client = await connect({ keyPrefix: 'app:' });
    await getEach(client, 'aa');
    assert.deepEqual(sent('GET'), ['app:a']);
    await server.call('SET', 'app:a', 'theirs');
    await until(async () => (await client.get('a')) === 'theirs');
    void client.set('a', 'mine');
    assert.equal(await client.get('a'), 'mine');
  });

  it('never caches a time to live, a random pick, a scan, a script or a raw command', async () => {
    await server.call('SADD', 'set', 'a');
    const client = await connect();
    await Promise.all([
      ...['ttl', 'pTTL', 'expireTime', 'sRandMember', 'hRandField', 'zRandMember', 'keys'].map(
        (name) => client[name]('key'),
      ),
      client.sScan('set', '0'),
      client.randomKey(),
      client.dbSize(),
      client.evalRo('return 1', { keys: ['set'] }),
      client.sendCommand(['GET', 'key']),
    ]);
    assert.equal(client.stats().cacheMisses, 0);
  });

  it('is bypassed in a transaction, a pipeline, a lease and under WATCH', async () => {
    const client = await connect();
    await client.get('a');
    await client.multi().get('a').exec();
    await client.pipeline().get('a').exec();
    await client.get(commandOptions({ isolated: true }), 'a');
    await client.executeIsolated((own) => own.get('a'));
    await Promise.all([client.watch('a'), client.get('a')]);
    await client.get('a');
    await client.sendCommand(['MULTI']);
    assert.equal(await client.get('a'), 'QUEUED');
    await client.sendCommand(['DISCARD']);
    assert.deepEqual([sent('GET').length, client.stats().cacheHits], [8, 0]);
    await getEach(client, 'aa');
    assert.ok(client.stats().cacheHits > 0);
  });

  for (const [evictPolicy, expected] of [
    [undefined, 'abcb'],
    ['LRU', 'abcb'],
    ['FIFO', 'abcab'],
  ]) {
    it(`evicts in the order of evictPolicy: ${evictPolicy}`, async () => {
      const client = await connect({ clientSideCache: { maxEntries: 2, evictPolicy } });
      await getEach(client, 'abacab');
      assert.equal(sent('GET').join(''), expected);
      assert.equal(client.stats().cacheEntries, 2);
    });
  }

  for (const [maxEntries, expected] of [
    [undefined, 10_000],
    [1, 1],
    [0, 10_050],
  ]) {
    it(`holds ${expected} of 10,050 replies with maxEntries: ${maxEntries}`, async () => {
      await server.call('SET', '0', 'evicted before its reply came');
      const client = await connect({ url: server.url, clientSideCache: { maxEntries } });
      const all = await Promise.all(Array.from({ length: 10_050 }, (_, key) => client.get(key)));
      assert.equal(all[0], 'evicted before its reply came');
      assert.equal(client.stats().cacheEntries, expected);
    });
  }

  it('asks again after ttl, however often the entry was hit', async () => {
    const client = await connect({ clientSideCache: { ttl: 200 } });
    const start = performance.now();
    await until(async () => (await client.get('a'), sent('GET').length === 2));
    assert.ok(performance.now() - start >= 198);
    assert.equal(client.stats().cacheEntries, 1);
  });
});
