import {
  cleanUp,
  freePort,
  sharedServer,
  startCluster,
  startProxy,
  startServer,
  until,
} from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { application, dropInPath, originalPath } from './node-redis-app';
import { PATIENCE, type Project } from './support';

const messageOf = (error: Error) => error.message;

async function open(client) {
  client.on('error', () => {});
  cleanUp(() => client.isOpen && client.disconnect());
  await client.connect();
  return client;
}

describe('the drop-ins for node-redis', () => {
  let project: Project, server, cluster;
  const dropIn = (major: number) => require(dropInPath(project, major));

  before(async function () {
    this.timeout(PATIENCE);
    [project, server, cluster] = await Promise.all([application(), sharedServer(), startCluster()]);
  });

  /** Runs `task` with each of these originals and with its drop-in, and compares what it gives. */
  function itAgrees(title: string, majors: number[], task: (tools: any) => Promise<unknown>) {
    for (const major of majors) {
      it(`${title}, as node-redis ${major}`, async () => {
        const outcomes: unknown[] = [];
        for (const path of [originalPath(major), dropInPath(project, major)]) {
          await server.call('FLUSHALL');
          const redis = require(path);
          const connect = (options?: object) =>
            open(redis.createClient({ url: server.url, ...options }));
          outcomes.push(await task({ redis, connect, major, path }));
        }
        assert.deepEqual(outcomes[1], outcomes[0]);
      });
    }
  }

  itAgrees('treats keyPrefix', [4, 5, 6], async ({ connect }) => {
    const client = await connect({ keyPrefix: 'app:' });
    await client.set('a', '1');
    const scanned: unknown[] = [];
    for await (const step of client.scanIterator({ MATCH: '*a' })) scanned.push(step);
    return [
      await client.keys('app:*'),
      await client.keys('a'),
      scanned,
      await server.call('KEYS', '*'),
    ];
  });

  itAgrees('gives raw maps', [5, 6], async ({ connect }) => {
    await server.call('HSET', 'hash', 'a', '1');
    const replies: unknown[] = [];
    for (const client of [await connect(), await connect({ RESP: 3 })]) {
      replies.push(
        await client.sendCommand(['HGETALL', 'hash']),
        await client.withTypeMapping({ 36: Buffer }).sendCommand(['HGETALL', 'hash']),
        await client.multi().addCommand(['HGETALL', 'hash']).hGetAll('hash').exec(),
        await client.eval('return { map = { a = 1 } }'),
      );
    }
    return replies;
  });

  itAgrees(
    'keeps commands in line behind one that blocks, past its timeout',
    [4, 5, 6],
    async ({ connect }) => {
      const client = await connect({ commandOptions: { timeout: 50 } });
      return Promise.all([client.blPop('list', 0.1), client.rPush('list', 'a')]);
    },
  );

  itAgrees('rounds integers beyond 2^53', [4, 5, 6], async ({ connect }) => {
    const client = await connect();
    await client.set('big', '8765432109876543210');
    return [
      await client.incr('big'),
      await client.sendCommand(['INCR', 'big']),
      await client.multi().decr('big').exec(),
    ];
  });

  itAgrees('drops arguments, and shapes replies', [4, 5, 6], async ({ connect }) => {
    const client = await connect();
    await client.sAdd('set', ['a']);
    await client.geoAdd('geo', { member: 'a', longitude: 1, latitude: 2 });
    await client.zAdd('scores', { value: 'a', score: Infinity });
    return [
      await client.set('a', '1', 'EX', 5),
      await client.ttl('a'),
      await client.sPop('set', 1),
      await client.geoPos('geo', ['a', 'none']),
      await client.zScore('scores', 'a'),
      await client.select(1),
    ];
  });

  // So does 6.2, which the drop-in stands in for. The original here is 6.4, which sends them.
  itAgrees('drops options that are 0 or empty', [4, 5], async ({ connect }) => {
    const client = await connect();
    await client.xAdd('stream', '1-1', { a: '1' });
    return [
      await client.xRange('stream', '-', '+', { COUNT: 0 }),
      await client.scan('0', { MATCH: '', COUNT: 0 }),
    ];
  });

  itAgrees(
    'fails a pipeline, a second connect and an aborted call',
    [4, 5, 6],
    async ({ connect }) => {
      const client = await connect();
      const signal = AbortSignal.abort();
      return [
        await client.multi().set('a', 'x').incr('a').execAsPipeline().catch(messageOf),
        await client.connect().catch(messageOf),
        await client.sendCommand(['DEL', 'a'], { signal, abortSignal: signal }).catch(messageOf),
        await client.get('a'),
      ];
    },
  );

  itAgrees('names itself to the server and to libraries', [4, 5, 6], async ({ connect }) => {
    const [client, quiet] = [
      await connect({ clientInfoTag: 'app' }),
      await connect({ disableClientInfo: true }),
    ];
    const nameOf = async (it) =>
      /lib-name=(\S*)/.exec(await it.sendCommand(['CLIENT', 'INFO']))![1];
    return [
      await nameOf(await open(client.duplicate())),
      await nameOf(quiet),
      client.constructor.name,
    ];
  });

  itAgrees('does not fall back to database 0 on reset', [5, 6], async ({ connect }) => {
    const client = await connect({ database: 2 });
    await client.select(3);
    await client.reset();
    return (await client.clientInfo()).db;
  });

  itAgrees('takes a stub of sendCommand for the named commands', [5, 6], async ({ connect }) => {
    const client = await connect();
    (client._self ?? client).sendCommand = async (args) => args.join(' ');
    return client.getRange('a', 0, 1);
  });

  itAgrees('has commandOptions, Buffers and legacyMode', [4], async ({ connect }) => {
    const client = await connect();
    const old = await open(client.duplicate({ legacyMode: true }));
    return [
      await client.ping(client.commandOptions({ returnBuffers: true })),
      await promisify(old.set).call(old, 'a', '1', 'EX', 5),
      await old.v4.expire('a', 5),
    ];
  });

  itAgrees(
    'counts the hits of a cache, and emits what was invalidated',
    [5, 6],
    async ({ redis, connect }) => {
      const clientSideCache = new redis.BasicClientSideCache({ maxEntries: 1 });
      const cached = await connect({ RESP: 3, clientSideCache });
      const tracked = await connect({ RESP: 3, emitInvalidate: true });
      for (const key of ['a', 'a', 'b']) await cached.get(key);
      await tracked.get('b');
      const events = Promise.all([
        once(clientSideCache, 'invalidate'),
        once(tracked, 'invalidate'),
      ]);
      await server.call('SET', 'b', '1');
      return [
        await events,
        { ...clientSideCache.stats(), totalLoadTime: 0 },
        clientSideCache.size(),
      ];
    },
  );

  itAgrees('splits and scans in a cluster', [4, 5, 6], async ({ redis, major }) => {
    await cluster.flushAll();
    const client = await open(redis.createCluster(cluster.options));
    await Promise.all([client.set('a', '1'), client.set('b', '2')]);
    const keys: string[] = [];
    for (let cursor = '0'; major === 6;) {
      const page = await client.scan(cursor);
      keys.push(...page.keys);
      if ((cursor = page.cursor) === '0') break;
    }
    const code = (error: Error) => error.message.split(' ')[0];
    return [
      keys.sort(),
      await client.mGet(['a', 'b']).catch(code),
      await client.sendCommand('a', true, ['MGET', 'a', 'b']).catch(code),
      client.getMasters().length,
      client.nodeByAddress.size,
    ];
  });

  itAgrees('publishes on the diagnostics channels', [5, 6], async ({ connect }) => {
    const seen: string[] = [];
    const traces = ['command', 'batch', 'connect'].flatMap((name) =>
      ['start', 'error', 'asyncEnd'].map((event) => `tracing:node-redis:${name}:${event}`),
    );
    const plain = [
      'connection:ready',
      'connection:closed',
      'command:reply',
      'pubsub',
      'cache:request',
    ].map((name) => `node-redis:${name}`);
    const note = (message: any, name) => {
      const { args, database, serverPort, batchMode, batchSize, reason, direction, result } =
        message;
      const outcome = name.includes('cache') ? result : undefined;
      seen.push(
        JSON.stringify({
          name,
          args,
          database,
          serverPort,
          batchMode,
          batchSize,
          reason,
          direction,
          outcome,
        }),
      );
    };
    for (const name of [...traces, ...plain]) subscribe(name, note);
    try {
      const client = await connect({ database: 1 });
      await client.set('a', 'secret');
      await client.incr('a').catch(messageOf);
      await client.multi().get('a').del('a').exec();
      await client.multi().get('a').execAsPipeline();
      const cached = await connect({ RESP: 3, clientSideCache: {} });
      for (const key of ['b', 'b']) await cached.get(key);
      await cached.subscribe('news', () => {});
      await client.publish('news', 'secret');
      await until(() => seen.some((line) => line.includes('"in"')));
      await Promise.all([client.close(), cached.close()]);
    } finally {
      for (const name of [...traces, ...plain]) unsubscribe(name, note);
    }
    // The original has no reply event for a command that may be cached.
    return [...new Set(seen)].filter((line) => !/reply.*"GET"/.test(line)).sort();
  });

  itAgrees('has the helpers that modules import', [4, 5, 6], async ({ path, major }) => {
    const client =
      major === 5 ? path : require.resolve('@redis/client', { paths: [dirname(path)] });
    const helpers = require(join(dirname(client), 'lib/commands/generic-transformers'));
    const pushAll = helpers.pushVariadicArguments ?? helpers.pushVerdictArguments;
    return [
      pushAll(['DEL'], ['a', 'b']),
      helpers.pushEvalArguments([], { keys: ['a'], arguments: ['b'] }),
      helpers.transformTuplesReply(['a', '1']),
      helpers.transformEXAT(new Date(1500)),
    ];
  });

  itAgrees('takes options in camel case and from a query, and rounds', [3], async ({ redis }) => {
    const client = redis.createClient(`${server.url}?prefix=app:`, {
      detectBuffers: true,
      keyPrefix: 'no:',
    });
    cleanUp(() => client.end(false));
    const call = (name, ...args) => promisify(client[name]).apply(client, args);
    await call('set', 'big', '8765432109876543210');
    return [
      await call('incr', 'big'),
      await call('get', Buffer.from('big')),
      await call('keys', '*'),
      client.stream.remotePort,
    ];
  });

  for (const major of [4, 5, 6]) {
    it(`never sends a write again that may have run, as node-redis ${major}`, async () => {
      await server.call('FLUSHALL');
      const proxy = await startProxy(server);
      const client = await open(dropIn(major).createClient({ url: proxy.url }));
      void proxy.cutAfterCommand('INCR');
      await assert.rejects(client.incr('once'), { mayHaveRun: true });
      assert.equal(await client.get('once'), '1');
    });
  }

  it('refuses an address, TLS or a database that the original would have ignored', () => {
    const { createClient } = dropIn(6);
    assert.throws(() => createClient({ host: 'db.test' }), /socket\.host/);
    assert.throws(() => createClient({ url: server.url, tls: true }), /socket\.tls/);
    assert.throws(() => createClient({ url: `${server.url}?db=3` }), /database/);
    assert.throws(() => createClient().duplicate({ db: 3 }), /database/);
    assert.throws(() => dropIn(3).createClient({ port: server.port, database: 3 }), /Write db/);
    assert.equal(createClient({ host: '127.0.0.1', port: 6379, db: 0 }).isOpen, false);
  });

  it('times out a command that could not be sent, and waits for a server that is down', async () => {
    const late = await startServer();
    await late.kill();
    const { createClient, TimeoutError } = dropIn(6);
    const client = createClient({
      url: late.url,
      offlineTimeout: 200,
      commandOptions: { timeout: 20 },
    });
    const opening = open(client);
    await assert.rejects(client.ping(), TimeoutError);
    await assert.rejects(client.withCommandOptions({ timeout: undefined }).ping(), /offline/);
    await late.restart();
    assert.equal(await (await opening).ping(), 'PONG');
  });

  it('says that failover between databases is not supported', async () => {
    const databases = [{ options: { socket: { port: await freePort() } } }];
    assert.throws(() => dropIn(6).createMultiDbClient({ databases }), /not supported/);
  });

  it('refreshes a token, and retries as its policy says', async () => {
    const { TokenManager } = require(join(dirname(dropInPath(project, 5)), 'lib/authx'));
    const answers = ['first', new Error('busy'), 'second', new Error('refused')];
    const requestToken = async () => {
      const token = answers.shift();
      if (token instanceof Error) throw token;
      return { token, ttlMs: 10 };
    };
    const retry = {
      maxAttempts: 1,
      initialDelayMs: 1,
      maxDelayMs: 1,
      backoffMultiplier: 1,
      isRetryable: ({ message }) => message === 'busy',
    };
    const manager = new TokenManager({ requestToken }, { expirationRefreshRatio: 0.5, retry });
    const seen: unknown[] = [];
    manager.start({
      onNext: ({ value }) => seen.push(value),
      onError: (error) => seen.push(error.isRetryable),
    });
    await until(() => !manager.isRunning());
    assert.deepEqual(seen, ['first', true, 'second', false]);
  });
});
