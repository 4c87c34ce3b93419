import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { acquainted } from '../testing/servers';

describeCommand('CLUSTER_MEET', ({ sends, onOwnServer }) => {
  sends(['host', 7000], 'CLUSTER MEET host 7000');
  sends(['host', 7000, 7001], 'CLUSTER MEET host 7000 7001');
  onOwnServer('joins two nodes', { cluster: true }, async (node, another) => {
    const other = await another();
    assert.equal(
      await node.client.clusterMeet(other.server.host, other.server.port, other.busPort),
      'OK',
    );
    await acquainted(node, other);
  });
});
