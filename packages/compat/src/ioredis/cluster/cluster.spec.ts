import assert from 'node:assert/strict';
import { freePort, sharedServer, startCluster, startProxy, until } from '@keyrail/test-utils';
import { Cluster } from '..';
import { agree, failure, next, ours, record, recordWarnings } from '../testing/compare';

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

  it('tells clusterRetryStrategy why, and takes new startup nodes from it', async () => {
    const single = await sharedServer();
    const seen = await agree(async (side) => {
      const reasons: unknown[] = [];
      const cluster = side.connectCluster([single.address], {
        clusterRetryStrategy() {
          this.startupNodes = roots;
          return 1;
        },
      });
      cluster.on('error', (error: any) => reasons.push(error, error.lastNodeError.message));
      cluster.on('node error', (_, address) => reasons.push(address));
      return [await cluster.echo('up'), reasons];
    });
    assert.deepEqual(seen[1].slice(0, 2), [
      single.address,
      'ClusterAllFailedError: Failed to refresh slots cache.',
    ]);
  });

  it('rejects a command that has waited for offlineTimeout', async () => {
    const cluster = ours.connectCluster([await freePort()], { offlineTimeout: 20 });
    assert.equal((await failure(cluster.get('k'))).message, 'None of startup nodes is available');
  });

  it('finds its startup nodes by dnsLookup and by SRV records', async () => {
    const [{ host, port }] = roots;
    const asked = await agree(async (side) => {
      const asked: string[] = [];
      const dnsLookup = (name, callback) => {
        asked.push(name);
        callback(name === 'node.test' ? null : new Error('Unknown'), host);
      };
      const resolveSrv = (name, callback) => {
        asked.push(name);
        callback(null, [{ name: 'node.test', port, priority: 1, weight: 1 }]);
      };
      await side.connectCluster([{ host: 'node.test', port }], { dnsLookup }).ping();
      const options = { dnsLookup, resolveSrv, useSRVRecords: true };
      await side.connectCluster([{ host: 'srv.test' }], options).ping();
      return asked;
    });
    assert.deepEqual(asked, ['node.test', 'srv.test', 'node.test']);
  });

  it('learns of a moved slot from refreshSlotsCache', async () => {
    const slot = await servers.slotOf('refreshed');
    const isKnown = await agree(async (side) => {
      const cluster = side.connectCluster(roots);
      await next(cluster, 'ready');
      const source = await servers.primaryOf(slot);
      const target = (await servers.primaries()).find((node) => node !== source)!;
      await servers.moveSlots(slot, target);
      await new Promise((resolve) => cluster.refreshSlotsCache(resolve));
      return cluster.slots[slot][0] === target.address;
    });
    assert.equal(isKnown, true);
  });

  it('lets a node go when its connection is lost, and takes it back', async () => {
    const node = await servers.primaryOf('k');
    const seen = await agree(async (side) => {
      const proxy = await startProxy(node);
      const { host, port } = proxy;
      const cluster = side.connectCluster(roots, { natMap: { [node.address]: { host, port } } });
      await cluster.set('k', 'v');
      const gone = next(cluster, '-node');
      proxy.cut();
      const [left]: any[] = await gone;
      const back = next(cluster, '+node');
      const reply = await cluster.get('k');
      return [left.options.port === port, reply, (await back).length, cluster.nodes().length];
    });
    assert.deepEqual(seen, [true, 'v', 1, 6]);
  });

  it('comes back from disconnect(true) with its subscriptions', async () => {
    const log = await agree(async (side) => {
      const cluster = side.connectCluster(roots, { clusterRetryStrategy: () => 1 });
      await cluster.subscribe('again');
      const log = record(cluster, 'close reconnecting ready');
      let isHeard = false;
      cluster.on('message', () => (isHeard = true)).disconnect(true);
      await next(cluster, 'ready');
      await until(async () => (await servers.nodes[0].call('PUBLISH', 'again', 'm'), isHeard));
      return [...new Set(log.map((line) => line.split(' ')[0]))];
    });
    assert.deepEqual(log, ['close', 'reconnecting', 'ready']);
  });

  it('gives a scaleReads function the command, and warns of a needless password', async () => {
    const warnings = recordWarnings();
    const seen: unknown[] = [];
    const cluster = ours.connectCluster(roots, {
      redisOptions: { password: 'needless' },
      scaleReads: (nodes, { name, args }) => (seen.push([name, args]), nodes[0]),
    });
    await next(cluster, 'ready');
    await cluster.strlen('k');
    assert.deepEqual([seen, warnings.length], [[['strlen', ['k']]], 1]);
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
