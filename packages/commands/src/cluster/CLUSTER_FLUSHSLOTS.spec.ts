import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots, slotRanges } from '../testing/servers';

describeCommand('CLUSTER_FLUSHSLOTS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER FLUSHSLOTS');
  onOwnServer('unassigns every slot', { cluster: true }, async (node) => {
    await addSlots(node, 0, 5);
    assert.equal(await node.agreed('clusterFlushSlots'), 'OK');
    assert.deepEqual(await slotRanges(node), []);
  });
});
