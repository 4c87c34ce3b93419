import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots, slotRanges } from '../testing/servers';

describeCommand('CLUSTER_DELSLOTS', ({ sends, onOwnServer }) => {
  sends([0], 'CLUSTER DELSLOTS 0');
  sends([[0, 1]], 'CLUSTER DELSLOTS 0 1');
  onOwnServer('unassigns the slots', { cluster: true }, async (node) => {
    await addSlots(node, 0, 5);
    assert.equal(await node.client.clusterDelSlots([0, 5]), 'OK');
    assert.deepEqual(await slotRanges(node), [[1, 4]]);
  });
});
