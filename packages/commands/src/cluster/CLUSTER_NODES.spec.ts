import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_NODES', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER NODES');
  onOwnServer('returns a line for the node', { cluster: true }, async ({ agreed, id }) => {
    assert.match(await agreed('clusterNodes'), new RegExp(`^${id} .* myself,master .*\n$`));
  });
});
