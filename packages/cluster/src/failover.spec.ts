import assert from 'node:assert/strict';
import { startCluster, until, type TestCluster, type TestServer } from '@keyrail/test-utils';
import { keySlot, type RedisClusterType } from 'keyrail';
import { connect, count, keyPerPrimary, Load, reset } from './testing/real';

describe('a cluster whose nodes fail', function () {
  this.timeout(60_000);
  let servers: TestCluster;
  let keys: string[];
  before(async () => {
    servers = await startCluster({ replicas: 1, nodeTimeout: 1500 });
    keys = await keyPerPrimary(servers);
  });
  beforeEach(() => reset(servers));
  after(() => servers.stop());

  async function shardOf(key: string): Promise<[primary: TestServer, replica: TestServer]> {
    const primary = await servers.primaryOf(key);
    return [primary, (await servers.replicas(primary))[0]];
  }

  /** Resolves when a shard channel and a plain one both deliver. */
  async function listen(cluster: RedisClusterType, key: string): Promise<() => Promise<unknown>> {
    const heard = new Set<string>();
    await cluster.subscribe('news', (message) => heard.add(message));
    await cluster.sSubscribe(key, (message) => heard.add(message));
    return () =>
      until(async () => {
        await cluster.publish('news', 'plain');
        await cluster.sPublish(key, 'shard');
        return heard.size === 2;
      });
  }

  for (const [index, fault] of (['kill', 'freeze'] as const).entries()) {
    it(`carries on when a primary meets ${fault}(), failing only the writes in flight`, async () => {
      const key = keys[index];
      const [victim, replica] = await shardOf(key);
      const cluster = await connect(servers, { RESP: index ? 3 : 2, offlineTimeout: 30_000 });
      const bothDeliver = await listen(cluster, key);
      // A read of a key under load would not be sent again, as it might see a later write.
      const quiet = keys.map((it) => `{${it}}quiet`);
      await cluster.mSet(quiet.map((it) => [it, 1]));
      await servers.replicated();
      const removed: number[] = [];
      cluster.on('node-removed', ({ port }) => removed.push(port));
      const load = new Load(
        cluster,
        [...keys, ...keys].map((it) => [it]),
      );
      await until(() => load.countOf(key) > 100);

      await replica.call('CONFIG', 'SET', 'cluster-replica-no-failover', 'yes');
      await victim[fault]();
      const split = cluster.mGet(quiet);
      // The other shards go on while this one has no primary yet.
      const others = keys.filter((it) => it !== key);
      const marks = others.map((it) => load.countOf(it) + 20);
      await until(() => others.every((it, at) => load.countOf(it) > marks[at]));
      await replica.call('CONFIG', 'SET', 'cluster-replica-no-failover', 'no');

      assert.equal(await servers.primaryOf(key), replica);
      const stuckAt = load.countOf(key);
      await until(() => load.countOf(key) > stuckAt + 2, { timeout: 5000 });
      assert.ok((await split).every((value) => Number(value) > 0));
      await bothDeliver();
      await load.stop();

      assert.ok(load.failures.length <= 2);
      for (const failure of load.failures)
        assert.deepEqual([failure.key, failure.error.mayHaveRun], [key, true]);
      for (const other of others)
        assert.equal(Number(await cluster.get(other)), load.countOf(other));
      // Replication may lose writes, but none may be doubled.
      assert.ok(Number(await cluster.get(key)) <= load.countOf(key) + load.failures.length);
      assert.ok(removed.includes(victim.port));

      await (fault === 'kill' ? victim.restart() : victim.thaw());
      await servers.settled();
    });
  }

  it('loses nothing in a planned failover, and moves blocked commands and the cache', async () => {
    const key = keys[2];
    const [primary, replica] = await shardOf(key);
    const cluster = await connect(servers, { clientSideCache: true });
    const bothDeliver = await listen(cluster, key);
    await servers.call('SET', `{${key}}cached`, 'before');
    await cluster.get(`{${key}}cached`);
    const popped = cluster.blPop(`{${key}}list`, 0);
    await until(async () => (await primary.info('clients')).blocked_clients === '1');
    const load = new Load(cluster, [[key], [key]]);

    await servers.failover(replica);
    await until(() => cluster.getSlotMaster(keySlot(key)).port === replica.port);
    await load.stop();
    assert.deepEqual(load.failures, []);
    assert.equal(Number(await replica.call('GET', key)), load.total);
    await replica.call('LPUSH', `{${key}}list`, 'job');
    assert.equal((await popped)!.element, 'job');
    await replica.call('SET', `{${key}}cached`, 'after');
    await until(async () => (await cluster.get(`{${key}}cached`)) === 'after');
    await bothDeliver();
  });

  it('reads elsewhere while a replica is down or loading, and then from it again', async () => {
    const key = keys[2];
    const [primary, replica] = await shardOf(key);
    await primary.call(
      'MSET',
      ...Array.from({ length: 100 }, (_, at) => [`{${key}}${at}`, 'x'.repeat(2000)]).flat(),
    );
    await primary.call('SET', key, 'value');
    await until(async () => (await replica.call('DBSIZE')) === 101);
    await replica.call('SAVE');
    const cluster = await connect(servers, { readFrom: 'replica', topologyRefreshInterval: 100 });
    await replica.kill();
    assert.equal(await cluster.get(key), 'value');

    const slowly = [
      '--key-load-delay',
      '10000',
      '--loading-process-events-interval-bytes',
      '1024',
      '--rdbcompression',
      'no',
    ];
    await replica.restart({ args: slowly, loading: true });
    assert.equal((await replica.info('persistence')).loading, '1');
    assert.equal(await cluster.get(key), 'value');
    await replica.call('CONFIG', 'SET', 'key-load-delay', 0);
    await until(async () => (await cluster.get(key)) && count([replica], 'cmdstat_get'), {
      timeout: 20_000,
    });
    await servers.settled();
  });
});
