import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_FORGET', ({ sends, onOwnServer }) => {
  sends(['id'], 'CLUSTER FORGET id');
  onOwnServer('forgets the node', { cluster: true }, async (node, another) => {
    const other = await another();
    await join(node, other);
    assert.equal(await node.client.clusterForget(other.id), 'OK');
    assert.ok(!(await node.client.clusterNodes()).includes(other.id));
  });
});
