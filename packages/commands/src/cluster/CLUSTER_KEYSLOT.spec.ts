import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_KEYSLOT', ({ sends, onOwnServer }) => {
  sends(['key'], 'CLUSTER KEYSLOT key');
  onOwnServer("returns the key's slot", { cluster: true }, async ({ agreed }) => {
    assert.equal(await agreed('clusterKeySlot', 'foo{}{bar}'), 8363);
  });
});
