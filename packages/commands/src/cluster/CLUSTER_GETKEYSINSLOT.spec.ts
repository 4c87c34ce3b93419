import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots } from '../testing/servers';

describeCommand('CLUSTER_GETKEYSINSLOT', ({ sends, onOwnServer }) => {
  sends([0, 10], 'CLUSTER GETKEYSINSLOT 0 10');
  onOwnServer("lists the slot's keys", { cluster: true }, async ({ server, agreed }) => {
    await addSlots({ server });
    await server.call('DEBUG', 'POPULATE', 1, '{tag}');
    const slot = await server.call<number>('CLUSTER', 'KEYSLOT', 'tag');
    assert.deepEqual(await agreed('clusterGetKeysInSlot', slot, 10), ['{tag}:0']);
    assert.deepEqual(await agreed('clusterGetKeysInSlot', slot + 1, 10), []);
  });
});
