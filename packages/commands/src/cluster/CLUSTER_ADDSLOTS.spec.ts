import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { slotRanges } from '../testing/servers';

describeCommand('CLUSTER_ADDSLOTS', ({ sends, onOwnServer }) => {
  sends([0], 'CLUSTER ADDSLOTS 0');
  sends([[0, 1]], 'CLUSTER ADDSLOTS 0 1');
  onOwnServer('assigns the slots', { cluster: true }, async (node) => {
    assert.equal(await node.client.clusterAddSlots([0, 5]), 'OK');
    assert.deepEqual(await slotRanges(node), [
      [0, 0],
      [5, 5],
    ]);
    await assert.rejects(node.client.clusterAddSlots(0), /already busy/);
  });
});
