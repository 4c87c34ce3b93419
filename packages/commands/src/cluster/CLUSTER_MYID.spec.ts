import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_MYID', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER MYID');
  onOwnServer("returns the node's id", { cluster: true }, async ({ agreed, id }) => {
    assert.equal(await agreed('clusterMyId'), id);
  });
});
