import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { slotRanges } from '../testing/servers';

describeCommand('CLUSTER_ADDSLOTSRANGE', ({ sends, refuses, onOwnServer }) => {
  sends([{ start: 0, end: 5 }], 'CLUSTER ADDSLOTSRANGE 0 5');
  sends(
    [
      [
        { start: 0, end: 5 },
        { start: 8, end: 9 },
      ],
    ],
    'CLUSTER ADDSLOTSRANGE 0 5 8 9',
  );
  refuses([[0, 5]], /start, end/);
  onOwnServer('assigns the range', { cluster: true }, async (node) => {
    assert.equal(await node.client.clusterAddSlotsRange({ start: 0, end: 5 }), 'OK');
    assert.deepEqual(await slotRanges(node), [[0, 5]]);
  });
});
