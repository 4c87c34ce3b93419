import assert from 'node:assert/strict';
import { startCluster, startProxy, until } from '@keyrail/test-utils';
import { Cluster } from '..';
import { agree, failure, next, ours, record } from '../testing/compare';

describe('keyrail/ioredis Cluster', () => {
  let servers: Awaited<ReturnType<typeof startCluster>>;
  let roots: { host: string; port: number }[];
  const portsOf = (nodes) => nodes.map((node) => node.port ?? node.options.port).sort();

  before(async () => {
    servers = await startCluster({ replicas: 1, nodeTimeout: 5000 });
    roots = [{ host: servers.nodes[0].host, port: servers.nodes[0].port }];
  });
  after(() => servers.stop());

  it('runs commands, scripts, pipelines and transactions', async () => {
    const scripts = { bump: { lua: 'return redis.call("incr", KEYS[1])', numberOfKeys: 1 } };
    const replies = await agree(async (side) => {
      await servers.flushAll();
      const cluster: any = side.connectCluster(roots, { keyPrefix: 'p:', scripts });
      await cluster.ping();
      return [
        await Promise.all([...'abcdef'].flatMap((key) => [cluster.bump(key), cluster.get(key)])),
        await servers.call('GET', 'p:a'),
        await cluster.pipeline().hset('{t}h', { f: 1 }).hgetall('{t}h').bump('{t}h').exec(),
        await cluster.multi().bump('{t}n').getBuffer('{t}n').lpop('{t}n').exec(),
        await failure(cluster.multi().set('{t}n').exec()),
        await failure(cluster.mget('a', 'b')),
        await cluster.hscanStream('{t}h').toArray(),
      ];
    });
    assert.deepEqual(replies[0], Array(6).fill([1, '1']).flat());
  });

  it('tells of its nodes and its status', async () => {
    const seen = await agree(async (side) => {
      const cluster = side.connectCluster([servers.nodes[0].address]);
      const log = record(cluster);
      const [added, removed]: unknown[][] = [[], []];
      cluster.on('+node', (node) => added.push(node)).on('-node', (node) => removed.push(node));
      await next(cluster, 'ready');
      const roles = (['master', 'slave', 'all'] as const).map((role) =>
        portsOf(cluster.nodes(role)),
      );
      const owners = [cluster.slots[0], cluster.slots[16383]];
      await Promise.all([cluster.quit(), next(cluster, 'end')]);
      await until(() => removed.length === 6);
      const closed = await failure(cluster.get('k'));
      return [roles, owners, portsOf(added), portsOf(removed), log, cluster.isCluster, closed];
    });
    assert.deepEqual(seen[0][0], portsOf(await servers.primaries()));
  });

  it('gives a working client for each node', async () => {
    const seen = await agree(async (side) => {
      await servers.flushAll();
      const cluster = side.connectCluster(roots);
      await cluster.set('k', 'v');
      const keys = await Promise.all(
        cluster.nodes('master').map((node) => node.scanStream().toArray()),
      );
      const reads = () =>
        Promise.all(cluster.nodes('slave').map((node) => node.get('k').catch(() => 0)));
      await until(async () => (await reads()).includes('v'));
      return [keys.flat(2), cluster.nodes()[0] instanceof side.Redis];
    });
    assert.deepEqual(seen, [['k'], true]);
  });

  for (const [scaleReads, role] of [
    ['master', 'master'],
    ['slave', 'slave'],
    [(nodes, command) => nodes.slice(command.name === 'strlen' ? 1 : 0), 'slave'],
  ] as const) {
    it(`reads from a ${role} when scaleReads is ${typeof scaleReads === 'string' ? scaleReads : 'a function'}`, async () => {
      const readers = await agree(async (side) => {
        await Promise.all(servers.nodes.map((node) => node.call('CONFIG', 'RESETSTAT')));
        await side.connectCluster(roots, { scaleReads }).strlen('k');
        const infos = await Promise.all(servers.nodes.map((node) => node.info('everything')));
        return infos
          .filter((info) => /^calls=1/.test(info.cmdstat_strlen))
          .map((info) => info.role);
      });
      assert.deepEqual(readers, [role]);
    });
  }

  it('reaches nodes through natMap', async () => {
    const node = await servers.primaryOf('k');
    const through = await agree(async (side) => {
      const { host, port, commands } = await startProxy(node);
      await side
        .connectCluster(roots, { natMap: { [node.address]: { host, port } } })
        .set('k', 'v');
      return commands.filter(([name]) => name === 'set');
    });
    assert.deepEqual(through, [['set', 'k', 'v']]);
  });

  it('delivers messages, also to a duplicate', async () => {
    const seen = await agree(async (side) => {
      const cluster = side.connectCluster(roots, { shardedSubscribers: true });
      const publisher = cluster.duplicate();
      await next(cluster, 'ready');
      const count = await cluster.subscribe('news');
      const [message] = await Promise.all([
        next(cluster, 'message'),
        publisher.publish('news', 'm'),
      ]);
      await cluster.ssubscribe('shard');
      const [sharded] = await Promise.all([
        next(cluster, 'smessage'),
        publisher.spublish('shard', 's'),
      ]);
      publisher.disconnect();
      return [count, message, sharded.slice(0, 2)];
    });
    assert.deepEqual(seen, [1, ['news', 'm'], ['shard', 's']]);
  });

  it('follows a slot that moves', async () => {
    const reply = await agree(async (side) => {
      const cluster = side.connectCluster(roots);
      await cluster.set('moving', 1);
      const source = await servers.primaryOf('moving');
      const target = (await servers.primaries()).find((node) => node !== source)!;
      await servers.moveSlots(await servers.slotOf('moving'), target);
      return cluster.multi().incr('moving').exec();
    });
    assert.deepEqual(reply, [[null, 2]]);
  });

  it('asks clusterRetryStrategy when no startup node answers', async () => {
    const proxy = await startProxy(servers.nodes[0]);
    await proxy.refuse();
    const seen = await agree(async (side) => {
      const asked: number[] = [];
      const clusterRetryStrategy = (times) => (asked.push(times) < 2 ? 1 : null);
      const cluster = side.connectCluster([proxy.url], {
        clusterRetryStrategy,
        offlineTimeout: 50,
      });
      const [error] = await Promise.all([failure(cluster.get('k')), next(cluster, 'end')]);
      return [error, asked];
    });
    assert.deepEqual(seen, ['Error: None of startup nodes is available', [1, 2]]);
  });

  it('waits under lazyConnect, and rejects without an offline queue', async () => {
    const seen = await agree(async (side) => {
      const cluster = side.connectCluster(roots, { lazyConnect: true, enableOfflineQueue: false });
      const { status } = cluster;
      const [, error] = await Promise.all([cluster.connect(), failure(cluster.get('k'))]);
      return [status, error, await cluster.echo('up')];
    });
    assert.equal(seen[0], 'wait');
  });

  it('names what it cannot use', () => {
    assert.throws(() => new Cluster([]), /at least one node/);
    assert.throws(() => new Cluster(roots, { scaleReads: 'any' as never }), /scaleReads must be/);
    assert.throws(() => ours.connectCluster(roots).nodes('any' as never), /Invalid role "any"/);
  });

  describe('unlike ioredis', () => {
    it('lets a pipeline span nodes', async () => {
      const keys = await Promise.all(
        (await servers.primaries()).map((node) => servers.keyOn(node)),
      );
      const pipeline = ours.connectCluster(roots).pipeline(keys.map((key) => ['set', key, 1]));
      assert.deepEqual(await pipeline.exec(), Array(3).fill([null, 'OK']));
    });

    it('takes WATCH on a node only', async () => {
      const cluster = ours.connectCluster(roots);
      await cluster.set('k', 1);
      assert.match((await failure(cluster.watch('k'))).message, /nodes\(\)/);
      const { port } = await servers.primaryOf('k');
      const node = cluster.nodes('master').find((it) => it.options.port === port)!;
      await node.watch('k');
      await servers.call('SET', 'k', '2');
      assert.equal(await node.multi().incr('k').exec(), null);
    });
  });
});
