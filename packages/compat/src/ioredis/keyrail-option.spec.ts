import assert from 'node:assert/strict';
import { eachFlavor, startCluster, startProxy, startServer, until } from '@keyrail/test-utils';
import { Cluster, Redis } from '.';
import { agree, failure, next, ours, recordWarnings, theirs } from './testing/compare';

const providerOf = (credentials: () => { username?: string; password: string }) => ({
  type: 'async-credentials-provider' as const,
  credentials: async () => credentials(),
});

const countOf = async (server, command: string) =>
  Number(/calls=(\d+)/.exec((await server.info('commandstats'))[`cmdstat_${command}`])?.[1] ?? 0);

describe('The option keyrail of keyrail/ioredis', () => {
  it('asks credentialsProvider for each connection, of a duplicate too', async () => {
    const users = { alice: 'on >a ~* +@all', bob: 'on >b ~* +@all' };
    const server = await startServer({ password: 'other', users });
    let credentials = { username: 'alice', password: 'a' };
    const keyrail = { credentialsProvider: providerOf(() => credentials) };
    const redis = ours.connect(server.port, server.host, { keyrail });
    assert.equal(await redis.acl('WHOAMI'), 'alice');
    credentials = { username: 'bob', password: 'b' };
    redis.stream.destroy();
    await next(redis, 'ready');
    const copy = redis.duplicate();
    assert.deepEqual(await Promise.all([redis.acl('WHOAMI'), copy.acl('WHOAMI')]), ['bob', 'bob']);
    copy.disconnect();
  });

  it('serves reads from clientSideCache until the key changes', async () => {
    const server = await startServer();
    const redis = ours.connect(server.url, { keyPrefix: 'p:', keyrail: { clientSideCache: true } });
    await redis.hset('h', { f: 'old' });
    for (let count = 0; count < 3; count++)
      assert.deepEqual(await redis.hgetall('h'), { f: 'old' });
    assert.equal(await countOf(server, 'hgetall'), 1);
    await server.call('HSET', 'p:h', 'f', 'new');
    await until(async () => (await redis.hgetall('h')).f === 'new');
  });

  it("keeps ioredis's replies under clientSideCache, which takes RESP3", async () => {
    const server = await startServer();
    const lines = `zadd z 1.5 a inf b; zrange z 0 -1 WITHSCORES; zscore z a; zrank z b WITHSCORE
      hset h f v; hrandfield h 1 WITHVALUES; xadd x 1-1 f v; xread STREAMS x 0; xinfo GROUPS x
      config GET maxmemory; zpopmin z 2; eval redis.setresp(3)return{true,{double=2.5}} 0; lolwut VERSION 1`
      .split(/\s*[;\n]\s*/)
      .map((line) => line.split(' '));
    for (const [method, stringNumbers] of [['call'], ['callBuffer', true]] as const) {
      await agree(async (side) => {
        const keyrail = side === theirs ? undefined : { clientSideCache: true };
        const redis: any = side.connect(server.url, { keyrail, stringNumbers });
        const sendAll = (target) => lines.map((line) => target[method](...line));
        const batch = redis.multi();
        sendAll(batch);
        return Promise.all([
          ...[redis.flushall(), ...sendAll(redis), redis.flushall(), batch.exec()],
          ...[redis.flushall(), redis.multi({ pipeline: false }), ...sendAll(redis), redis.exec()],
        ]);
      });
    }
  });

  it('refuses a module command whose reply RESP3 would change', async () => {
    const redis = ours.connect((await startServer()).url, { keyrail: { clientSideCache: true } });
    const message = /FT.SEARCH would give another reply under clientSideCache/;
    await assert.rejects(redis.call('FT.SEARCH', 'index', '*'), message);
    await assert.rejects(redis.multi().incr('n').call('FT.SEARCH', 'index', '*').exec(), message);
    assert.equal(await redis.get('n'), null);
  });

  it('holds commands, pipelines and transactions to commandOptions', async () => {
    const proxy = await startProxy(await startServer());
    const abort = new AbortController();
    const commandOptions = { abortSignal: abort.signal, resend: true };
    const redis = ours.connect(proxy.url, { keyrail: { commandOptions } });
    void proxy.cutAfterCommand('INCR');
    assert.equal(await redis.incr('n'), 2);
    proxy.stall();
    const outcomes = Promise.all([
      failure(redis.get('k')),
      redis
        .pipeline()
        .get('k')
        .exec()
        .then((replies) => replies![0][0]!),
      failure(redis.multi().get('k').exec()),
    ]);
    abort.abort();
    assert.deepEqual(
      (await outcomes).map(({ name }) => name),
      Array(3).fill('AbortError'),
    );
  });

  it('runs each write once through a lost connection, under exactlyOnce', async () => {
    const server = await startServer();
    const proxy = await startProxy(server);
    const scripts = { bump: { lua: 'return redis.call("incr", KEYS[1])', numberOfKeys: 1 } };
    const keyrail = { commandOptions: { exactlyOnce: true } };
    const redis: any = ours.connect(proxy.url, { scripts, keyrail, retryStrategy: () => 1 });
    const writes = [
      () => redis.incr('n'),
      () => redis.bump('n'),
      () => redis.pipeline().incr('n').exec(),
      () => redis.multi().bump('n').exec(),
    ];
    const replies: unknown[] = [];
    for (const write of writes) {
      await redis.ping();
      // The reply is held back until the write has run, and then lost.
      proxy.stall({ direction: 'toClient', openOnly: true });
      const reply = write();
      await until(async () => (await server.call('GET', 'n')) === `${replies.length + 1}`);
      proxy.cut();
      replies.push(await reply);
    }
    assert.deepEqual(replies, [1, 2, [[null, 3]], [[null, 4]]]);
    assert.equal(await server.call('GET', 'n'), '4');
  });

  eachFlavor(['valkey-8.1'], (flavor) => {
    it("gives a cluster its credentials, its cache and its zone's replica", async () => {
      const servers = await startCluster({ flavor, primaries: 1, replicas: 2, password: 'secret' });
      const [, near] = await servers.replicas();
      await near.call('CONFIG', 'SET', 'availability-zone', 'here');
      const cluster = ours.connectCluster([near.address], {
        scaleReads: 'all',
        keyrail: {
          credentialsProvider: providerOf(() => ({ password: 'secret' })),
          clientSideCache: true,
          availabilityZone: 'here',
        },
      });
      await cluster.zadd('z', 1, 'a');
      await servers.replicated();
      let key = 0;
      // The zone is known a moment after the connection is made.
      await until(async () => (await cluster.strlen(`${key++}`), countOf(near, 'strlen')));
      const before = await countOf(near, 'strlen');
      for (let count = 0; count < 10; count++) await cluster.strlen(`${key++}`);
      assert.equal(await countOf(near, 'strlen'), before + 10);
      for (let count = 0; count < 3; count++)
        assert.deepEqual(await cluster.zrange('z', 0, -1, 'WITHSCORES'), ['a', '1']);
      assert.equal(await countOf(near, 'zrange'), 1);
    });
  });

  it('names what it cannot use', async () => {
    const port = (await startServer()).port;
    const faults: [unknown, RegExp][] = [
      [true, /option keyrail must be an object/],
      [{ credentialsProvider: () => {} }, /credentialsProvider must be an async or a streaming/],
      [{ clientSideCache: { ttl: -1 } }, /clientSideCache.ttl/],
      [{ availabilityZone: 1 }, /keyrail.availabilityZone must be a string/],
      [{ commandOptions: { timeout: 'soon' } }, /timeout/],
      [{ commandOptions: { returnBuffers: true } }, /keyrail.commandOptions.returnBuffers/],
    ];
    for (const [keyrail, message] of faults as [never, RegExp][]) {
      assert.throws(() => new Redis(port, { keyrail }), message);
      assert.throws(() => new Cluster([port], { keyrail }), message);
    }
    const warnings = recordWarnings();
    ours.connect(port, {
      lazyConnect: true,
      availabilityZone: 'a',
      keyrail: { clientSideCach: 1 },
    });
    assert.match(warnings[0], /keyrail.clientSideCach is unknown.*clientSideCache/);
    assert.match(warnings[1], /availabilityZone is unknown.*keyrail.availabilityZone/);
  });
});
