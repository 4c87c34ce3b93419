import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_SHARDS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER SHARDS');
  onOwnServer(
    'lists the ranges and the nodes',
    { cluster: true },
    async ({ agreed, server, id }) => {
      await server.call('CLUSTER', 'ADDSLOTSRANGE', 0, 5, 8, 8);
      const [
        {
          slots,
          nodes: [node],
        },
      ] = await agreed('clusterShards');
      assert.deepEqual(slots, [
        { start: 0, end: 5 },
        { start: 8, end: 8 },
      ]);
      assert.deepEqual([node.id, node.port, node.role], [id, server.port, 'master']);
    },
  );

  onOwnServer(
    "keeps the shard's id and the node's zone",
    { cluster: true, only: 'valkey', since: '9.1', config: ['availability-zone a'] },
    async ({ agreed, server }) => {
      const [{ id, nodes }] = await agreed('clusterShards');
      assert.equal(id, await server.call('CLUSTER', 'MYSHARDID'));
      assert.equal(nodes[0]['availability-zone'], 'a');
    },
  );
});
