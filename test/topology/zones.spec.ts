import assert from 'node:assert/strict';
import { eachFlavor, startSentinels, until } from '@keyrail/test-utils';
import { connect, onClusters, soon, untilReadsGoTo } from './support';

const KEY = 'b';

/**
 * `arrange()` gives the `servers`, a `primary` in zone a, its `replica` in zone b, and the `options`
 * that a client needs to know that.
 */
function readsByZone(arrange) {
  async function assertReads(reader, options) {
    const shard = await arrange();
    const client = await connect(shard.servers, { ...shard.options, ...options });
    await untilReadsGoTo(shard[reader], shard.servers.nodes, () => client.get(KEY));
    return { ...shard, client };
  }

  it("prefer a replica in the client's zone, and writes go to the primary", async () => {
    const { client, primary } = await assertReads('replica', {
      readFrom: 'any',
      availabilityZone: 'b',
    });
    await client.set(KEY, 'value');
    assert.equal(await primary.call('GET', KEY), 'value');
  });

  it("prefer a primary in the client's zone", () =>
    assertReads('primary', { readFrom: 'any', availabilityZone: 'a' }));

  it('go only where readFrom allows', async () => {
    await assertReads('primary', { availabilityZone: 'b' });
    await assertReads('replica', { readFrom: 'replica', availabilityZone: 'a' });
  });

  it('go to another zone if that has no node', () =>
    assertReads('replica', { readFrom: 'replica', availabilityZone: 'z' }));

  it("go to another zone while that one's node is down, and come back", async () => {
    const { client, servers, primary, replica } = await assertReads('replica', {
      readFrom: 'any',
      availabilityZone: 'b',
      topologyRefreshInterval: 200,
    });
    await replica.kill();
    await untilReadsGoTo(primary, servers.nodes, () => client.get(KEY));
    await replica.restart({
      args: replica.flavor === 'valkey-9.1' ? ['--availability-zone', 'b'] : [],
    });
    await untilReadsGoTo(replica, servers.nodes, () => client.get(KEY));
  });

  it("show a readFrom function each node's zone", async () => {
    const { servers, options } = await arrange();
    let zones;
    const readFrom = (nodes) => {
      zones = nodes.map((node) => node.zone);
      return nodes[0];
    };
    const client = await connect(servers, { ...options, readFrom });
    await soon('both zones', async () => {
      await client.get(KEY);
      assert.deepEqual(zones, ['a', 'b']);
      return true;
    });
  });
}

/** Valkey is told its zones. For Redis, the client is. */
async function placeInZones(servers, primary, replica) {
  if (primary.flavor !== 'valkey-9.1') {
    const zoneOf = ({ port }) => (port === replica.port ? 'b' : 'a');
    return { servers, primary, replica, options: { zoneOf } };
  }
  await primary.call('CONFIG', 'SET', 'availability-zone', 'a');
  await replica.call('CONFIG', 'SET', 'availability-zone', 'b');
  return { servers, primary, replica, options: {} };
}

describe('Zone-aware reads', () => {
  describe('in a cluster', () => {
    onClusters(['valkey-9.1', 'redis-8.8'], (stage, flavor) => {
      readsByZone(async () => {
        const [{ primary, replica }] = stage.shards;
        const shard = await placeInZones(stage.servers, primary, replica);
        // Valkey's nodes learn each other's zones by gossip, and put them in the slot map.
        const knows = async (node) => {
          const map = String(await node.call('CLUSTER', 'SLOTS'));
          return [
            `${primary.port},\\w+,availability-zone,a`,
            `${replica.port},\\w+,availability-zone,b`,
          ].every((entry) => new RegExp(entry).test(map));
        };
        if (flavor === 'valkey-9.1')
          for (const node of stage.servers.nodes) await until(() => knows(node));
        return shard;
      });
    });
  });

  describe('under Sentinel', function () {
    this.timeout(60_000);

    eachFlavor(['valkey-9.1', 'redis-8.8'], (flavor) => {
      let servers;
      before(
        async () => (servers = await startSentinels({ flavor, sentinels: 1, downAfter: 30_000 })),
      );
      after(() => servers.stop());

      readsByZone(async () => {
        await servers.settled();
        return placeInZones(servers, servers.nodes[0], servers.nodes[1]);
      });
    });
  });
});
