import assert from 'node:assert/strict';
import { eachFlavor, NEWEST_FLAVORS, startCluster } from '.';

describe('startCluster', function () {
  this.timeout(60_000);
  let cluster;

  before(async () => {
    cluster = await startCluster({
      replicas: 1,
      password: 'secret',
      tls: true,
    });
  });
  after(() => cluster.stop());

  it('gives each primary its share of the slots and a replica', async () => {
    const primaries = await cluster.primaries();
    assert.equal(primaries.length, 3);
    assert.equal(await cluster.primaryOf(16_383), primaries[2]);
    assert.deepEqual(await cluster.replicas(primaries[1]), [cluster.nodes[4]]);
  });

  it('migrates a slot step by step', async () => {
    const [source, target] = await cluster.primaries();
    const key = await cluster.keyOn(source);
    await cluster.call('SET', key, 'value');
    const migration = await cluster.beginMigration(await cluster.slotOf(key), target);
    assert.equal(await source.call('GET', key), 'value');
    await migration.moveKeys(key);
    await assert.rejects(source.call('GET', key), /^Error: ASK/);
    await migration.finish();
    await assert.rejects(source.call('GET', key), /^Error: MOVED/);
    assert.equal(await target.call('GET', key), 'value');
  });

  it('moves many slots with their keys to a new node and back, and removes it', async () => {
    const home = await cluster.primaryOf('key');
    await home.call('SET', 'key', 'value');
    const slot = await cluster.slotOf('key');
    const slots = Array.from({ length: 250 }, (_, offset) => slot + offset);

    const node = await cluster.addNode();
    await cluster.moveSlots(slots, node);
    assert.deepEqual(await cluster.slotsOf(node), slots);
    assert.equal(await node.call('GET', 'key'), 'value');

    await cluster.moveSlots(slots, home);
    await cluster.removeNode(node);
    assert.match(await home.call('CLUSTER', 'INFO'), /cluster_known_nodes:6/);
  });

  it('fails over on demand', async () => {
    const primary = await cluster.primaryOf(0);
    const [replica] = await cluster.replicas(primary);
    await cluster.failover(replica);
    assert.deepEqual(await cluster.replicas(replica), [primary]);
  });

  it('replaces a killed primary, which comes back as a replica', async () => {
    const primary = await cluster.primaryOf(8000);
    const [replica] = await cluster.replicas(primary);
    await primary.kill();
    await cluster.settled();
    assert.equal((await replica.call('ROLE'))[0], 'master');
    await primary.restart();
    await cluster.settled();
    assert.deepEqual(await cluster.replicas(replica), [primary]);
  });
});

describe('moveSlotsAtomically', () => {
  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    it('moves scattered slots with their keys, and back', async () => {
      const cluster = await startCluster({ flavor, primaries: 2, nodeTimeout: 15_000 });
      const [target, home] = cluster.nodes;
      await home.call('SET', 'key', 'value');
      const slot = await cluster.slotOf('key');
      const slots = [slot, slot + 1, slot + 7];

      await cluster.moveSlotsAtomically(slots, target);
      assert.deepEqual((await cluster.slotsOf(target)).slice(-3), slots);
      assert.equal(await target.call('GET', 'key'), 'value');
      await cluster.moveSlotsAtomically(slots, home);
      assert.equal(await home.call('GET', 'key'), 'value');
    });
  });
});
