import assert from 'node:assert/strict';
import { PROTOCOLS, until, type TestCluster } from '@keyrail/test-utils';
import { commandOptions, keySlot, WatchError } from 'keyrail';
import { connect, count, keyPerPrimary, otherPrimary, reset, sharedCluster } from '../testing/real';

describe('transactions and leases in a cluster', () => {
  let servers: TestCluster;
  let keys: string[];
  before(async () => (servers = await sharedCluster('redis-8.0')));
  beforeEach(async () => {
    await reset(servers);
    keys = await keyPerPrimary(servers);
  });

  for (const RESP of PROTOCOLS) {
    it(`runs multi() as a transaction on one slot (RESP${RESP})`, async () => {
      const cluster = await connect(servers, { RESP });
      const replies = await cluster.multi().set('{t}a', 1).ping().mGet(['{t}a', '{t}b']).exec();
      assert.deepEqual(replies, ['OK', 'PONG', ['1', null]]);
      assert.equal(await count([await servers.primaryOf('t')], 'cmdstat_exec'), 1);
    });

    it(`guards a transaction with WATCH inside executeIsolated (RESP${RESP})`, async () => {
      const cluster = await connect(servers, { RESP });
      const double = (meanwhile?: () => Promise<unknown>) =>
        cluster.executeIsolated(async (client) => {
          await client.watch('key');
          const value = Number(await client.get('key'));
          await meanwhile?.();
          return client
            .multi()
            .set('key', value * 2)
            .exec();
        });
      await assert.rejects(
        double(() => cluster.set('key', 21)),
        WatchError,
      );
      assert.deepEqual(await double(), ['OK']);
      assert.equal(await cluster.get('key'), '42');
    });
  }

  it('refuses keys of two slots before anything is sent', async () => {
    const cluster = await connect(servers);
    for (const multi of [cluster.multi().incr(keys[0]).incr(keys[1]), cluster.multi().del(keys)])
      await assert.rejects(multi.exec(), { code: 'CROSSSLOT', mayHaveRun: false });
    assert.equal(await count(servers.nodes, 'cmdstat_multi'), 0);
  });

  it('sends a transaction without keys where its routing key says', async () => {
    const cluster = await connect(servers);
    for (const key of keys) {
      const { id } = cluster.getSlotMaster(keySlot(key));
      assert.deepEqual(await cluster.multi(key).clusterMyId().exec(), [id]);
    }
  });

  it('refuses a bare WATCH or MULTI, and says what to use', async () => {
    const cluster = await connect(servers);
    await assert.rejects(cluster.watch('key'), /use executeIsolated/);
    await assert.rejects(cluster.sendCommand(['MULTI']), /use executeIsolated/);
    await assert.rejects(
      cluster.executeIsolated((client) => client.sendCommand(['MULTI'])),
      /Use multi\(\)/,
    );
  });

  it('leases a connection of its own to each node that a task needs', async () => {
    const cluster = await connect(servers);
    const idsOf = (client: Pick<typeof cluster, 'sendCommand'>) =>
      Promise.all(keys.map((key) => client.sendCommand(key, false, ['CLIENT', 'ID'])));
    const shared = await idsOf(cluster);
    await cluster.executeIsolated(async (client) => {
      const own = await idsOf(client as never);
      assert.ok(own.every((id, index) => id !== shared[index]));
      assert.deepEqual(await idsOf(client as never), own);
      assert.deepEqual(await client.pipeline().incr(keys[0]).mGet(keys.slice(0, 2)).exec(), [
        1,
        ['1', null],
      ]);
      assert.equal(await client.dbSize(), 1);
    });
  });

  it('runs an isolated command or pipeline off the shared connections', async () => {
    const cluster = await connect(servers);
    const pipeline = cluster.withCommandOptions({ isolated: true }).pipeline();
    const replies = pipeline.blPop(keys[0], 0).incr(keys[0]).incr(keys[1]).exec();
    await until(() => cluster.get(keys[1]));
    await cluster.lPush(keys[0], 'job');
    assert.deepEqual((await replies).slice(1), [1, 1]);
    assert.equal(await cluster.get(commandOptions({ isolated: true }), keys[0]), '1');
    assert.equal(cluster.stats().connections, cluster.masters.length + 2);
  });

  it('forgets a WATCH at UNWATCH, and when the lease ends', async () => {
    const cluster = await connect(servers);
    await cluster.executeIsolated((client) => client.watch(keys[0]));
    await cluster.executeIsolated(async (client) => {
      await client.watch(keys[1]);
      await client.watch(keys[2]);
      await client.unwatch();
      await cluster.mSet(keys.flatMap((key) => [key, '1']));
      for (const key of keys) assert.deepEqual(await client.multi().incr(key).exec(), [2]);
    });
  });

  it('refuses a transaction whose WATCH is on another node', async () => {
    const cluster = await connect(servers);
    await cluster.executeIsolated(async (client) => {
      await client.watch(keys[0]);
      await assert.rejects(client.multi().incr(keys[1]).exec(), { code: 'CROSSSLOT' });
    });
    assert.equal(await cluster.get(keys[1]), null);
  });

  it('rejects with WatchError when the connection is lost after WATCH', async () => {
    const cluster = await connect(servers);
    await cluster.executeIsolated(async (client) => {
      await client.watch('key');
      const id = await client.clientId();
      await (await servers.primaryOf('key')).call('CLIENT', 'KILL', 'ID', id);
      assert.equal(await client.get('key'), null);
      await assert.rejects(client.multi().incr('key').exec(), WatchError);
      await client.watch('key');
      assert.deepEqual(await client.multi().incr('key').exec(), [1]);
    });
  });

  for (const knows of [false, true]) {
    it(`rejects with WatchError when the slot moves after WATCH, ${knows ? 'known' : 'unknown'} to the client`, async () => {
      const cluster = await connect(servers);
      await cluster.executeIsolated(async (client) => {
        await client.watch('key');
        await servers.moveSlots(keySlot('key'), await otherPrimary(servers, 'key'));
        if (knows) await cluster.get('key');
        await assert.rejects(client.multi().incr('key').exec(), WatchError);
        await client.watch('key');
        assert.deepEqual(await client.multi().incr('key').exec(), [1]);
      });
    });
  }
});
