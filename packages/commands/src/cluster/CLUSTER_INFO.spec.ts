import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_INFO', ({ sends, replies, onOwnServer }) => {
  sends([], 'CLUSTER INFO');
  replies('fails outside a cluster', { call: [], error: /cluster support disabled/ });
  onOwnServer('returns the report', { cluster: true }, async ({ agreed }) => {
    assert.match(await agreed('clusterInfo'), /^cluster_known_nodes:1\r$/m);
  });
});
