// The members and options that few programs use.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cleanUp, freePort, sharedServer, startCluster, startProxy } from '@keyrail/test-utils';
import { startSentinels, until } from '@keyrail/test-utils';
import { Command, Redis } from '.';
import { DIALECT } from './profile';
import { agree, failure, next, ours, sideOf } from './testing/compare';

const dropIn = sideOf(require(join(__dirname, '../../../drop-ins/ioredis')));

describe('keyrail/ioredis, less usual members', () => {
  it("takes a program's own value for a computed member", async () => {
    const redis = ours.connect((await sharedServer()).url);
    const pipeline: any = redis.pipeline();
    assert.deepEqual([pipeline.options, pipeline.isCluster], [redis.options, false]);
    redis.autoPipelineQueueSize = 7;
    const own = { options: 1, isCluster: 2, isPipeline: 3 };
    const { options, isCluster, isPipeline } = Object.assign(pipeline, own);
    assert.deepEqual([redis.autoPipelineQueueSize, { options, isCluster, isPipeline }], [7, own]);
    assert.deepEqual(await pipeline.echo('a').execBuffer(), [[null, 'a']]);
  });

  it('goes through the sentinels as SentinelIterator does', () =>
    agree(async ({ Redis: { SentinelIterator } }) => {
      const sentinels = new SentinelIterator([{ port: 1 }, { port: 2 }]);
      const added = [sentinels.add({ host: '127.0.0.1', port: 2 }), sentinels.add({ port: 3 })];
      const take = (count) => Array.from({ length: count }, () => sentinels.next().value?.port);
      const first = take(2);
      sentinels.reset(true);
      return [added, first, take(4)];
    }));

  it('says why a SentinelConnector finds no server', async () => {
    const servers = await startSentinels({ sentinels: 1, replicas: 0 });
    const { host, port } = servers.sentinels[0];
    for (const [name, role] of [
      ['unknown', 'master'],
      [servers.name, 'slave'],
    ] as const) {
      const options = { sentinels: [{ host, port }], name, role, updateSentinels: false };
      const connector = new Redis.SentinelConnector(options);
      await assert.rejects(connector.connect(), new RegExp(`knows no ${role} of "${name}"`));
      connector.disconnect();
    }
  });

  it("reads from the sentinels' replica in keyrail.availabilityZone", async () => {
    const servers = await startSentinels({ flavor: 'valkey-8.1', sentinels: 1, replicas: 2 });
    const [far, near] = await servers.replicas();
    await near.call('CONFIG', 'SET', 'availability-zone', 'here');
    const redis = ours.connect({
      sentinels: servers.sentinels.map(({ host, port }) => ({ host, port })),
      name: servers.name,
      role: 'slave',
      preferredSlaves: { ip: far.host, port: String(far.port) },
      keyrail: { availabilityZone: 'here' },
    });
    await until(async () => (await redis.strlen('k'), (await near.info('all')).cmdstat_strlen));
  });

  it('shows a tracer the questions of each connection', async () => {
    const { url } = await sharedServer();
    const names = await agree(async (side) => {
      const redis = side.connect(url, { lazyConnect: true });
      const replies: Promise<string>[] = [];
      const { sendCommand } = redis;
      redis.sendCommand = function (command, ...rest) {
        replies.push(command.promise.then(() => command.name));
        return sendCommand.call(this, command, ...rest);
      };
      await redis.connect();
      return Promise.all(replies);
    }, dropIn);
    assert.deepEqual(names, ['client', 'client', 'info']);
  });

  it('names socketTimeout when a server falls silent', async () => {
    const proxy = await startProxy(await sharedServer());
    const redis = ours.connect(proxy.url, { socketTimeout: 50 });
    await next(redis, 'ready');
    proxy.stall({ openOnly: true });
    const [[error]] = await Promise.all([next(redis, 'error'), failure(redis.incr('n'))]);
    assert.match(String(error), /Socket timeout. Expecting data, but didn't receive any in 50ms/);
  });

  it('takes a dialect that names no profile for that of ioredis 5', () => {
    class Older extends Command {
      static override [DIALECT] = {};
    }
    assert.deepEqual(new Older('echo', [new Uint8Array([1, 2])]).args, ['1,2']);
  });

  describe('of a Cluster', () => {
    let servers;
    before(async () => (servers = await startCluster({ primaries: 2, password: 'secret' })));
    after(() => servers.stop());
    const redisOptions = { password: 'secret' };

    it("lets a startup node's own password win, or its null", async () => {
      const [{ host, port }] = servers.nodes;
      for (const [password, message] of [
        ['wrong', /WRONGPASS/],
        [null, /NOAUTH/],
      ] as const) {
        const cluster = dropIn.connectCluster([{ host, port, password }], { redisOptions });
        const [error] = await next(cluster, 'error');
        assert.match((error as any).lastNodeError.message, message);
      }
    });

    it('is not ready while cluster_state is fail, as the drop-in', async () => {
      const [node] = servers.nodes;
      const slot = (await servers.slotsOf(node))[0];
      await node.call('CONFIG', 'SET', 'cluster-require-full-coverage', 'yes');
      await node.call('CLUSTER', 'DELSLOTS', slot);
      cleanUp(() => node.call('CONFIG', 'SET', 'cluster-require-full-coverage', 'no'));
      await until(async () => /state:fail/.test(await node.call('CLUSTER', 'INFO')));
      const cluster = dropIn.connectCluster([node.address], { redisOptions });
      const [error] = await next(cluster, 'node error');
      assert.match(String(error), /state is fail/);
      await node.call('CLUSTER', 'ADDSLOTS', slot);
      await new Promise<void>((resolve) => cluster.delayUntilReady(resolve));
    });

    it('ends every WATCH by unwatch(), as the drop-in', async () => {
      const cluster = dropIn.connectCluster([servers.nodes[0].address], { redisOptions });
      const keys = await Promise.all(servers.nodes.map((node) => servers.keyOn(node)));
      await Promise.all([...keys.map((key) => cluster.watch(key)), cluster.unwatch()]);
      for (const key of keys) {
        await servers.call('SET', key, '1');
        assert.deepEqual(await cluster.multi().incr(key).exec(), [[null, 2]]);
      }
    });

    it('opens its streams through a Connector', async () => {
      const ports = new Set<number>();
      class Connector {
        constructor(readonly options) {}
        async connect() {
          ports.add(this.options.port);
          return require('node:net').connect(this.options.port, this.options.host);
        }
      }
      const options = { redisOptions: { ...redisOptions, Connector } };
      await ours.connectCluster([servers.nodes[0].address], options).ping();
      assert.deepEqual(ports, new Set(servers.nodes.map((node) => node.port)));
    });

    it('tells why it has found no startup node, and fails a refresh', async () => {
      const port = await freePort();
      const record = { name: 'gone.test', port, priority: 1, weight: 1 };
      const unresolved = {
        useSRVRecords: true,
        resolveSrv: (_, done) => done(null, [record]),
        dnsLookup: (name, done) => done(new Error(`No ${name}`)),
      };
      for (const [nodes, options, message] of [
        [[{ host: 'srv.test', port }], unresolved, /No gone.test/],
        [[], {}, /at least one node/],
      ] as const) {
        const cluster = dropIn.connectCluster(nodes, { ...options, clusterRetryStrategy: null });
        const [[error], refreshed] = await Promise.all([
          next(cluster, 'error'),
          new Promise((resolve) => cluster.refreshSlotsCache(resolve)),
        ]);
        assert.match(String(error), message);
        assert.match(String(refreshed), /^ClusterAllFailedError/);
      }
    });
  });
});
