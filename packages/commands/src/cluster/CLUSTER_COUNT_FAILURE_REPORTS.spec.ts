import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_COUNT_FAILURE_REPORTS', ({ sends, onOwnServer }) => {
  sends(['id'], 'CLUSTER COUNT-FAILURE-REPORTS id');
  onOwnServer('returns 0 for a healthy node', { cluster: true }, async ({ client, agreed, id }) => {
    assert.equal(await agreed('clusterCountFailureReports', id), 0);
    await assert.rejects(client.clusterCountFailureReports('nobody'), /Unknown node/);
  });
});
