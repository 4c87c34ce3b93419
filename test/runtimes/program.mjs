// One program for every runtime. It uses no timer, so that it also runs where those are faked.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { Buffer } from 'node:buffer';
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import { Cluster, Redis } from 'keyrail/ioredis';
import legacy from 'keyrail/legacy';

const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve));
const failureOf = (promise) => promise.then(() => assert.fail('It succeeded'), Object);

async function using(client, use) {
  await client.connect();
  try {
    await use(client);
  } finally {
    await client.close();
  }
}

async function storesLargeValue(client, key) {
  // Up to 1 MiB, a string takes another way to the socket.
  for (const times of [10_000, 500_000]) {
    const value = `${key}é`.padEnd(10, '.').repeat(times);
    await client.set(key, value);
    assert.ok((await client.get(key)) === value, `${key} came back changed`);
  }
}

/** Each step gets the addresses of the servers. */
const STEPS = {
  commands: ({ url }) =>
    using(createClient({ url, RESP: 3 }), async (client) => {
      await client.del('count');
      const counts = await Promise.all(Array.from({ length: 1000 }, () => client.incr('count')));
      assert.ok(counts.every((count, index) => count === index + 1));
      // The second is called while the first is in flight.
      const first = client.incr('count');
      await client.set('bytes', Buffer.from([104, 105]));
      assert.deepEqual(await Promise.all([first, client.incr('count')]), [1001, 1002]);
      assert.equal(String(await client.multi().get('bytes').decr('count').exec()), 'hi,1001');
    }),

  'large values on several sockets at once': ({ url }) =>
    Promise.all(
      ['a', 'b', 'c'].map((key) =>
        using(createClient({ url }), (client) => storesLargeValue(client, key)),
      ),
    ),

  TLS: ({ tls }) => using(createClient(tls), (client) => storesLargeValue(client, 'secure')),

  'pub/sub': ({ url }) =>
    using(createClient({ url }), async (client) => {
      const storage = new AsyncLocalStorage();
      await storage.run('first', () => client.subscribe('other', () => {}));
      let hear;
      const heard = new Promise((resolve) => (hear = resolve));
      const listener = (message) => hear(`${message} ${storage.getStore()}`);
      await storage.run('second', () => client.subscribe('news', listener));
      await client.publish('news', 'hello');
      assert.equal(await heard, 'hello second');
    }),

  'a blocking pop': ({ url }) =>
    using(createClient({ url }), async (client) => {
      const popped = client.blPop('jobs', 0);
      const blocked = async () => {
        while (!/blocked_clients:[^0]/.test(await client.info('clients')));
      };
      await Promise.race([popped, blocked()]);
      await client.rPush('jobs', 'one');
      assert.equal((await popped).element, 'one');
    }),

  'a timeout': ({ url }) =>
    using(createClient({ url }), async (client) => {
      const waiting = client.withCommandOptions({ timeout: 30 }).blPop('nothing', 0);
      assert.equal((await failureOf(waiting)).code, 'TIMEOUT');
    }),

  'a reconnect': ({ url }) =>
    using(createClient({ url }), async (client) => {
      const id = await client.clientId();
      const ready = new Promise((resolve) => client.on('error', () => {}).on('ready', resolve));
      await using(createClient({ url }), (other) =>
        other.sendCommand(['CLIENT', 'KILL', 'ID', String(id)]),
      );
      await ready;
      assert.notEqual(await client.clientId(), id);
    }),

  async 'a refused connection'({ nowhere }) {
    const client = createClient({ url: nowhere, offlineTimeout: 100 }).on('error', () => {});
    assert.equal((await failureOf(client.connect())).code, 'CLIENT_OFFLINE');
  },

  'a pool': ({ url }) =>
    using(createClientPool({ url }), async (pool) => {
      assert.equal(await pool.execute((client) => client.echo('lent')), 'lent');
    }),

  'a cluster': ({ cluster }) =>
    using(createCluster(cluster), async (client) => {
      const keys = ['a', 'b', 'c', 'd'];
      await Promise.all(keys.map((key) => client.set(key, key)));
      assert.equal(String(await client.mGet(keys)), String(keys));
      let hear;
      const heard = new Promise((resolve) => (hear = resolve));
      await client.sSubscribe('shard', hear);
      await client.sPublish('shard', 'hello');
      assert.equal(await heard, 'hello');
    }),

  Sentinel: ({ sentinel }) =>
    using(createSentinel(sentinel), async (client) => {
      assert.equal(await client.set('found', 'yes'), 'OK');
    }),

  async 'the ioredis view'({ url }) {
    const redis = new Redis(url);
    await next(redis, 'ready');
    await redis.set('view', 'ioredis');
    const replies = await redis.pipeline().get('view').strlen('view').exec();
    assert.equal(JSON.stringify(replies), '[[null,"ioredis"],[null,7]]');
    const storage = new AsyncLocalStorage();
    const ask = (resolve) => redis.get('view', (_, it) => resolve(`${it} ${storage.getStore()}`));
    const asking = ['a', 'b'].map((name) => storage.run(name, () => new Promise(ask)));
    assert.equal(String(await Promise.all(asking)), 'ioredis a,ioredis b');
    await Promise.all([next(redis, 'end'), redis.quit()]);
  },

  async "the ioredis view's cluster"({ cluster }) {
    const redis = new Cluster(cluster.rootNodes.map(({ url }) => url));
    await redis.set('view', 'cluster');
    assert.equal(await redis.get('view'), 'cluster');
    await redis.quit();
  },

  async 'the callback view'({ url }) {
    const client = legacy.createClient(url);
    const reply = await new Promise((resolve) => client.echo('back', (_, it) => resolve(it)));
    assert.equal(reply, 'back');
    const ended = next(client, 'end');
    client.quit();
    await ended;
  },
};

/** Resolves to the names of the steps that it ran. */
export async function runSteps(servers) {
  const names = Object.keys(STEPS);
  for (const name of names) {
    try {
      await STEPS[name](servers);
    } catch (cause) {
      throw new Error(`${name}: ${cause.stack}`, { cause });
    }
  }
  return names;
}
