import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots } from '../testing/servers';

describeCommand('CLUSTER_COUNTKEYSINSLOT', ({ sends, onOwnServer }) => {
  sends([0], 'CLUSTER COUNTKEYSINSLOT 0');
  onOwnServer("counts the slot's keys", { cluster: true }, async ({ server, agreed }) => {
    await addSlots({ server });
    await server.call('DEBUG', 'POPULATE', 2, '{tag}');
    const slot = await server.call<number>('CLUSTER', 'KEYSLOT', 'tag');
    assert.equal(await agreed('clusterCountKeysInSlot', slot), 2);
  });
});
