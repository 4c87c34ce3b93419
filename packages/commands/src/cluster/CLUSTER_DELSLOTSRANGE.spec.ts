import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots, slotRanges } from '../testing/servers';

describeCommand('CLUSTER_DELSLOTSRANGE', ({ sends, onOwnServer }) => {
  sends([{ start: 0, end: 5 }], 'CLUSTER DELSLOTSRANGE 0 5');
  sends(
    [
      [
        { start: 0, end: 5 },
        { start: 8, end: 9 },
      ],
    ],
    'CLUSTER DELSLOTSRANGE 0 5 8 9',
  );
  onOwnServer('unassigns the range', { cluster: true }, async (node) => {
    await addSlots(node, 0, 5);
    assert.equal(await node.client.clusterDelSlotsRange({ start: 0, end: 2 }), 'OK');
    assert.deepEqual(await slotRanges(node), [[3, 5]]);
  });
});
