import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_RESET', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER RESET');
  sends([{ mode: 'HARD' }], 'CLUSTER RESET HARD');
  sends(['SOFT'], 'CLUSTER RESET SOFT');
  onOwnServer('changes the id only if HARD', { cluster: true }, async ({ client, id }) => {
    assert.equal(await client.clusterReset(), 'OK');
    assert.equal(await client.clusterMyId(), id);
    assert.equal(await client.clusterReset({ mode: 'HARD' }), 'OK');
    assert.notEqual(await client.clusterMyId(), id);
  });
});
