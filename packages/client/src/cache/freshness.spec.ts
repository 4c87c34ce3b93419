import {
  cleanUp,
  eachFlavor,
  sharedServer,
  startCluster,
  startProxy,
  startScriptedServer,
  startServer,
} from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster, RESP_TYPES } from 'keyrail';
import assert from 'node:assert/strict';

async function connect(options, create: (options) => any = createClient) {
  const client = create({ clientSideCache: true, ...options }).on('error', () => {});
  cleanUp(() => client.destroy());
  return client.connect();
}

/** Nothing in this process runs meanwhile, the proxy included. */
function freeze(ms: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

const KINDS = { client: createClient, pool: createClientPool };
/** Lets a test keep the server from deleting, and so from invalidating, what has expired. */
const DEBUGGABLE = { args: ['--enable-debug-command', 'yes'] };

for (const [kind, create] of Object.entries(KINDS)) {
  describe(`the cache of a ${kind} whose sockets go unread`, () => {
    let server, proxy, client;
    beforeEach(async () => {
      server = await sharedServer();
      await server.call('MSET', 'key', 'old', 'other', 'old');
      proxy = await startProxy(server);
      client = await connect({ url: proxy.url, socket: { connectTimeout: 1000 } }, create);
      await Promise.all([client.get('key'), client.get('other')]);
    });

    it('lets a loop of awaited hits see a change', async () => {
      const written = server.call('SET', 'key', 'new');
      const end = Date.now() + 5000;
      while ((await client.get('key')) === 'old') assert.ok(Date.now() < end, 'It stays stale');
      await written;
    });

    it('keeps a hit that has to wait ahead of the write behind it', async () => {
      await client.get('key');
      freeze(30);
      const settled: string[] = [];
      const calls = [client.get('key'), client.set('key', 'new'), client.get('key')];
      await Promise.all(calls.map((call) => call.then((reply) => settled.push(reply))));
      assert.deepEqual(settled, ['old', 'OK', 'new']);
    });

    it('rejects a hit that has to wait if the client is destroyed', async () => {
      await client.get('key');
      freeze(30);
      const waiting = client.get('key');
      client.destroy();
      await assert.rejects(waiting, { code: 'DISCONNECTS_CLIENT' });
    });

    for (const order of ['before', 'after']) {
      it(`serves nothing from a connection that died in a freeze, ${order} the timers run`, async () => {
        proxy.stall({ openOnly: true });
        await server.call('SET', 'key', 'new');
        freeze(800);
        if (order === 'after') await new Promise((resolve) => setTimeout(resolve, 20));
        const read = client.get('key');
        proxy.cut();
        assert.equal(await read, 'new');
      });
    }

    it('serves its entries again once their connection has answered', async () => {
      freeze(800);
      await Promise.all([client.get('key'), client.get('key')]);
      await client.get('other');
      const { cacheHits, cacheMisses } = client.stats();
      assert.deepEqual([cacheHits, cacheMisses], [2, 3]);
    });
  });
}

describe('a cached reply about what expires', () => {
  /** Returns the replies. */
  async function assertCached(client, expire: () => Promise<unknown>, reads) {
    const readAll = () => Promise.all(reads.map((read) => read()));
    await expire();
    const before = await readAll();
    const { cacheHits } = client.stats();
    assert.deepEqual(await readAll(), before);
    assert.ok(client.stats().cacheHits > cacheHits);
    return before;
  }

  /** A read on the server would invalidate its key, so nothing may be polled meanwhile. */
  const outlast = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

  it("goes with any of its keys' times to live, on a client, a pool and a cluster", async () => {
    const [server, servers] = await Promise.all([
      startServer(DEBUGGABLE),
      startCluster({ primaries: 1, ...DEBUGGABLE }),
    ]);
    const subjects = [
      [server, await connect({ url: server.url })],
      [server, await connect({ url: server.url }, createClientPool)],
      [servers.nodes[0], await connect(servers.options, createCluster)],
    ];
    const check = async ([node, client], index) => {
      const [one, lasting, last] = ['one', 'lasting', 'last'].map((name) => `{${index}}${name}`);
      const strings = client.withTypeMapping({ [RESP_TYPES.NUMBER]: String });
      await node.call('DEBUG', 'SET-ACTIVE-EXPIRE', '0');
      await node.call('MSET', one, 'a', lasting, 'b', last, 'c');
      const reads = [() => strings.get(one), () => client.mGet([lasting, last])];
      const expire = () => Promise.all([one, last].map((key) => node.call('PEXPIRE', key, 1000)));
      assert.deepEqual(await assertCached(client, expire, reads), ['a', ['b', 'c']]);
      await outlast(1000);
      assert.deepEqual(await Promise.all(reads.map((read) => read())), [null, ['b', null]]);
    };
    await Promise.all(subjects.map(check));
  });

  eachFlavor(['redis-8.0', 'valkey-9.1'], (flavor) => {
    it(`goes with the time to live of a hash's field on ${flavor}`, async () => {
      const server = await startServer({ flavor, ...DEBUGGABLE });
      await server.call('DEBUG', 'SET-ACTIVE-EXPIRE', '0');
      const client = await connect({ url: server.url });
      const reads = [
        () => client.hGet('0', 'brief'),
        () => client.hmGet('1', ['lasting', 'brief']),
        () => client.hExists('2', 'brief'),
        () => client.hGetAll('3'),
        () => client.withTypeMapping({ [RESP_TYPES.MAP]: Map }).hGetAll('4'),
        () => client.hKeys('5'),
      ];
      const keys = Object.keys(reads);
      for (const key of keys) await server.call('HSET', key, 'lasting', 'a', 'brief', 'b');
      const expire = () =>
        Promise.all(keys.map((key) => server.call('HPEXPIRE', key, 1000, 'FIELDS', 1, 'brief')));
      assert.equal((await assertCached(client, expire, reads))[0], 'b');
      await outlast(1000);
      const { cacheHits } = client.stats();
      const replies = await Promise.all(reads.map((read) => read()));
      assert.deepEqual(replies.slice(0, 2), [null, ['a', null]]);
      assert.equal(client.stats().cacheHits, cacheHits);
    });
  });

  it('is not asked about in the middle of a bare MULTI that follows the read', async () => {
    const server = await sharedServer();
    await server.call('HSET', 'hash', 'field', 'value');
    const client = await connect({ url: server.url });
    const [hash] = await Promise.all([client.hGetAll('hash'), client.sendCommand(['MULTI'])]);
    assert.equal(hash.field, 'value');
    assert.equal(await client.sendCommand(['SET', 'key', 'value']), 'QUEUED');
    assert.deepEqual(await client.sendCommand(['EXEC']), ['OK']);
  });

  it('is kept for a user who may not run PTTL, who is refused only once', async () => {
    const users = { limited: 'on >secret ~* +@all -pttl -hpttl' };
    const server = await startServer({ users });
    const proxy = await startProxy(server);
    await server.call('HSET', 'hash', 'field', 'value');
    const client = await connect({ url: proxy.url, username: 'limited', password: 'secret' });
    for (const field of ['field', 'field', 'none', 'none']) await client.hGet('hash', field);
    const sent = proxy.commands.map(([name]) => name).filter((name) => /TTL|GET/.test(name));
    assert.deepEqual(sent, ['PTTL', 'HPTTL', 'HGET', 'HGET']);
  });

  it('is still asked about after a key that the user may not read', async () => {
    const server = await startServer({ users: { limited: 'on >secret ~mine +@all' } });
    const proxy = await startProxy(server);
    const client = await connect({ url: proxy.url, username: 'limited', password: 'secret' });
    await assert.rejects(client.get('theirs'), { code: 'NOPERM' });
    await client.get('mine');
    assert.equal(proxy.commands.slice(-2).join(' '), 'PTTL,mine GET,mine');
  });

  it('is not kept if its time to live could not be had', async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'PTTL' ? '-TRYAGAIN later\r\n' : undefined,
    );
    const client = await connect({ url: server.url });
    assert.equal(await client.get('key'), 'OK');
    assert.equal(client.stats().cacheEntries, 0);
  });
});

describe('a cached reply of 10,000 levels', () => {
  it('reaches each caller whole, as a copy', async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'GET' ? `${'*1\r\n'.repeat(10_000)}+core\r\n` : undefined,
    );
    const client = await connect({ url: server.url });
    for (let round = 0; round < 3; round++) {
      let level = await client.get('key');
      for (let depth = 1; depth < 10_000; depth++) level = level[0];
      assert.equal(level.pop(), 'core');
    }
    assert.equal(client.stats().cacheHits, 2);
  });
});
