import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_MYSHARDID', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER MYSHARDID');
  onOwnServer("returns the shard's id", { cluster: true }, async ({ agreed }) => {
    assert.match(await agreed('clusterMyShardId'), /^[0-9a-f]{40}$/);
  });
});
