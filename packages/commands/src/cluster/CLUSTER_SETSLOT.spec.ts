import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { slotRanges } from '../testing/servers';

describeCommand('CLUSTER_SETSLOT', ({ sends, onOwnServer }) => {
  sends([0, 'STABLE'], 'CLUSTER SETSLOT 0 STABLE');
  sends([0, 'MIGRATING', 'id'], 'CLUSTER SETSLOT 0 MIGRATING id');
  sends([0, 'NODE', 'id', { TIMEOUT: 0 }], 'CLUSTER SETSLOT 0 NODE id TIMEOUT 0');
  sends([0, 'IMPORTING', 'id'], 'CLUSTER SETSLOT 0 IMPORTING id');
  onOwnServer('gives the slot to a node', { cluster: true }, async (node) => {
    assert.equal(await node.agreed('clusterSetSlot', 7, 'NODE', node.id), 'OK');
    assert.deepEqual(await slotRanges(node), [[7, 7]]);
  });
});
