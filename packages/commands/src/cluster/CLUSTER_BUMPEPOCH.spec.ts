import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_BUMPEPOCH', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER BUMPEPOCH');
  onOwnServer('raises the epoch once', { cluster: true }, async ({ client, agreed }) => {
    assert.equal(await client.clusterBumpEpoch(), 'BUMPED 1');
    assert.equal(await agreed('clusterBumpEpoch'), 'STILL 1');
  });
});
