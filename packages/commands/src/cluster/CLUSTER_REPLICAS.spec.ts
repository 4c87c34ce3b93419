import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { shard } from '../testing/servers';

describeCommand('CLUSTER_REPLICAS', ({ sends, onOwnServer }) => {
  sends(['id'], 'CLUSTER REPLICAS id');
  onOwnServer('returns a line for each replica', { cluster: true }, async (primary, another) => {
    assert.deepEqual(await primary.agreed('clusterReplicas', primary.id), []);
    const replica = await another();
    await shard(primary, replica);
    const lines = await primary.client.clusterReplicas(primary.id);
    assert.deepEqual(
      lines.map((line) => line.split(' ')[0]),
      [replica.id],
    );
  });
});
