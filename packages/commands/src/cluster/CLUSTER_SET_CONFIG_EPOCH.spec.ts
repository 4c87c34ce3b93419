import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_SET_CONFIG_EPOCH', ({ sends, onOwnServer }) => {
  sends([7], 'CLUSTER SET-CONFIG-EPOCH 7');
  onOwnServer('sets the epoch', { cluster: true }, async ({ client }) => {
    assert.equal(await client.clusterSetConfigEpoch(7), 'OK');
    assert.match(await client.clusterInfo(), /cluster_my_epoch:7/);
  });
});
