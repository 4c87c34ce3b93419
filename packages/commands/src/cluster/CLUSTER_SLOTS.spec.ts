import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { addSlots, shard } from '../testing/servers';

describeCommand('CLUSTER_SLOTS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER SLOTS');
  onOwnServer(
    'lists each range with its primary and replicas',
    { cluster: true },
    async (primary, another) => {
      assert.deepEqual(await primary.agreed('clusterSlots'), []);
      const replica = await another();
      await shard(primary, replica);
      // A replica is listed only once it has received a write.
      await until(async () => {
        await primary.server.call('FLUSHALL');
        return (await replica.client.clusterSlots())[0].replicas.length > 0;
      });
      const [master, ...replicas] = [primary, replica].map(({ server: { host, port }, id }) => ({
        host,
        port,
        id,
      }));
      assert.deepEqual(await replica.agreed('clusterSlots'), [
        { from: 0, to: 16383, master, replicas },
      ]);
    },
  );

  onOwnServer(
    "keeps a node's metadata",
    { cluster: true, since: '7.0', config: ['cluster-announce-hostname one'] },
    async (node) => {
      await addSlots(node);
      for (const client of [node.client, await node.connect(3)]) {
        const [{ master }] = await client.clusterSlots();
        assert.deepEqual(master.metadata, { hostname: 'one' });
      }
    },
  );
});
