import { cleanUp, sharedServer, startCluster, type TestCluster } from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster } from 'keyrail/v4';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { assertAgree, open, shapeOf } from './testing/pair';

async function collect(iterator) {
  const items: unknown[] = [];
  for await (const item of iterator) items.push(item);
  return items;
}

async function connect(library, options = {}) {
  const server = await sharedServer();
  await server.call('FLUSHALL');
  return open(library.createClient({ url: server.url, ...options }));
}

const outcome = (start) =>
  new Promise((resolve) => start((error, reply) => resolve(error?.message ?? reply)));

describe('keyrail/v4 against node-redis 4.7: the client', () => {
  it('yields one item for each step of a scan', async () => {
    const [keys] = await assertAgree(async (library) => {
      const client = await connect(library);
      await client.mSet(Array.from({ length: 50 }, (_, index) => [`key:${index}`, '']));
      await client
        .multi()
        .hSet('h', { f: '1', g: '2' })
        .sAdd('s', ['1', '2'])
        .zAdd('z', { score: 1.5, value: 'a' })
        .exec();
      return [
        (await collect(client.scanIterator({ MATCH: 'key:*', COUNT: 7, TYPE: 'string' }))).sort(),
        await collect(client.hScanIterator('h')),
        await collect(client.hScanNoValuesIterator('h')),
        await collect(client.zScanIterator('z')),
        await client.executeIsolated((isolated) => collect(isolated.sScanIterator('s'))),
      ];
    });
    assert.equal(keys.length, 50);
  });

  it('agrees on the errors of transactions, and on scripts and subscriptions', () =>
    assertAgree(async (library) => {
      const add = library.defineScript({
        SCRIPT: "return redis.call('INCRBY', KEYS[1], ARGV[1])",
        NUMBER_OF_KEYS: 1,
        transformArguments: (key, by) => [key, String(by)],
        transformReply: (reply) => ({ total: reply }),
      });
      const client = await connect(library, { scripts: { add } });
      const failed = await client
        .multi()
        .setNX('a', 'text')
        .incr('a')
        .exec()
        .catch((error) => error);
      await client.watch('a');
      await client.set('a', 'changed');
      const watched = await client
        .multi()
        .get('a')
        .exec()
        .catch((error) => error);
      const subscriber = await open(client.duplicate());
      const heard = await new Promise((resolve) =>
        subscriber.subscribe('c', (...args) => resolve(args)).then(() => client.publish('c', 'm')),
      );
      return [
        failed instanceof library.MultiErrorReply,
        failed.errorIndexes,
        watched instanceof library.WatchError,
        heard,
        await client.add('n', 2),
        await client.quit(),
      ];
    }));

  it('gives a pool the same replies', async () => {
    const pool = createClientPool({ url: (await sharedServer()).url });
    cleanUp(() => pool.destroy());
    assert.equal(await (await pool.connect()).expire('no', 1), false);
  });
});

describe('keyrail/v4 against node-redis 4.7: legacyMode', () => {
  it('takes raw arguments and callbacks, and has promises under v4', () =>
    assertAgree(async (library) => {
      const client = await connect(library, { legacyMode: true });
      const calls = [
        ['set', 'a', 1, 'EX', 100],
        ['EXPIRE', 'a', 50],
        ['hSet', 'h', ['f', 1]],
        ['hGetAll', 'h'],
        ['hgetall', 'no'],
        ['mget', ['a', 'no']],
        ['incr', 'h'],
        ['sendCommand', ['get', 'a']],
        ['sendCommand', 'get', 'a'],
      ];
      const outcomes = await Promise.all(
        calls.map(([name, ...args]) => outcome((done) => client[name as string](...args, done))),
      );
      client.incr('h');
      const [error] = await once(client, 'error');
      return [
        outcomes,
        error.message,
        await client.v4.expire('a', 9),
        client.isOpen,
        client.isReady,
        client.options.legacyMode,
      ];
    }));

  it('mixes both styles in a transaction', () =>
    assertAgree(async (library) => {
      const client = await connect(library, { legacyMode: true });
      const mixed = client
        .multi()
        .hset('h', 'f', 1)
        .hGetAll('h')
        .addCommand('expire', 'h', 9)
        .v4.expire('h', 9);
      const replies = await outcome((done) => mixed.exec(done));
      const failed = await new Promise<any>((resolve) => client.multi().incr('h').exec(resolve));
      return [replies, failed.errorIndexes, await client.multi().v4.hExists('h', 'f').v4.exec()];
    }));

  it('connects, duplicates and disconnects with promises', () =>
    assertAgree(async (library) => {
      const client = await connect(library, { legacyMode: true });
      const copy = client.duplicate();
      const events: string[] = [];
      for (const event of ['connect', 'ready', 'end']) copy.on(event, () => events.push(event));
      const connected = (await copy.connect()) === copy;
      const pong = await outcome((done) => copy.ping(done));
      await copy.disconnect();
      const plain = await open(client.duplicate({ legacyMode: false }));
      const again = await open(plain.duplicate({ legacyMode: true }));
      return [
        connected,
        pong,
        events,
        await plain.ping(),
        await outcome((done) => again.ping(done)),
        await outcome((done) => copy.ping(done)),
      ];
    }));

  it('has to be a boolean', async () => {
    const { url } = await sharedServer();
    assert.throws(() => createClient({ url, legacyMode: 'yes' as never }), /legacyMode/);
  });
});

describe('keyrail/v4 against node-redis 4.7: the cluster', () => {
  let servers: TestCluster;
  before(async () => (servers = await startCluster({ replicas: 1 })));

  it('agrees on replies, on every node and in multi()', () =>
    assertAgree(async (library) => {
      await servers.flushAll();
      const cluster = await open(library.createCluster(servers.options));
      const replies: unknown[] = [];
      for (const key of ['a', 'b', 'c']) {
        replies.push(await cluster.hSetNX(key, 'f', 'v'), await cluster.hGetAll(key));
        replies.push(await cluster.multi().hScan(key, 0).expire(key, 50).exec());
        replies.push(await cluster.sendCommand(key, true, ['HEXISTS', key, 'f']));
      }
      const nodes = await Promise.all(cluster.masters.map((node) => cluster.nodeClient(node)));
      return [
        replies,
        (await Promise.all(nodes.map((node) => collect(node.scanIterator())))).flat().sort(),
      ];
    }));

  it('agrees on the reports of a node', () =>
    assertAgree(async (library) => {
      const [primary] = await servers.primaries();
      const [replica] = await servers.replicas(primary);
      const node = await open(library.createClient({ url: primary.url }));
      const steady = ({ pingSent, pongRecv, replicas, ...rest }) => ({
        ...rest,
        clocks: shapeOf({ pingSent, pongRecv }),
        replicas: replicas?.map(steady),
      });
      const nodes = (await node.clusterNodes()).map(steady).sort((a, b) => a.port - b.port);
      const roles = [
        await node.role(),
        await (await open(library.createClient({ url: replica.url }))).role(),
      ];
      return [
        nodes,
        shapeOf(await node.clusterSlots()),
        shapeOf(await node.clusterLinks()),
        { ...(await node.clusterInfo()), stats: shapeOf((await node.clusterInfo()).stats) },
        roles.map(shapeOf),
      ];
    }));

  it('has getMasters and getSlotRandomNode, as its duplicates do and its nodes do not', () =>
    assertAgree(async (library) => {
      const cluster = await open(
        library.createCluster({ ...servers.options, useReplicas: true }).duplicate(),
      );
      const picked = Array.from({ length: 100 }, () => cluster.getSlotRandomNode(0).port);
      return [
        cluster
          .getMasters()
          .map(({ port }) => port)
          .sort(),
        new Set(picked),
        'getMasters' in (await cluster.nodeClient(cluster.masters[0])),
      ];
    }));

  it("scans every primary one key at a time, and merges scriptExists's booleans", async () => {
    await servers.flushAll();
    const cluster = await open(createCluster(servers.options));
    await cluster.mSet({ a: '', b: '', c: '' });
    assert.deepEqual((await collect(cluster.scanIterator())).sort(), ['a', 'b', 'c']);
    assert.deepEqual(await cluster.scriptExists([await cluster.scriptLoad('return 1'), 'no']), [
      true,
      false,
    ]);
  });
});
