import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_SLAVES', ({ sends, onOwnServer }) => {
  sends(['id'], 'CLUSTER SLAVES id');
  onOwnServer(
    'returns nothing for a primary without replicas',
    { cluster: true },
    async ({ agreed, id }) => {
      assert.deepEqual(await agreed('clusterSlaves', id), []);
    },
  );
});
