import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join, shard } from '../testing/servers';

describeCommand('CLUSTER_REPLICATE', ({ sends, onOwnServer }) => {
  sends(['id'], 'CLUSTER REPLICATE id');
  onOwnServer('makes the node a replica', { cluster: true }, async (node, another) => {
    const primary = await another();
    await join(primary, node);
    assert.equal(await node.client.clusterReplicate(primary.id), 'OK');
    assert.equal((await node.server.info()).master_port, String(primary.server.port));
  });

  sends(['NO', 'ONE'], 'CLUSTER REPLICATE NO ONE', { only: 'valkey' });
  onOwnServer(
    'makes a replica a primary again',
    { cluster: true, only: 'valkey', since: '9.0' },
    async (node, another) => {
      await shard(await another(), node);
      assert.equal(await node.client.clusterReplicate('NO', 'ONE'), 'OK');
      assert.equal((await node.server.info()).role, 'master');
    },
  );
});
