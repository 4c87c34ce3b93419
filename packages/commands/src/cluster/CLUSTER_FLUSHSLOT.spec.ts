import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_FLUSHSLOT', ({ sends, onOwnServer }) => {
  sends([5], 'CLUSTER FLUSHSLOT 5');
  for (const mode of ['ASYNC', 'SYNC']) sends([5, mode], `CLUSTER FLUSHSLOT 5 ${mode}`);
  onOwnServer(
    "deletes the slot's keys, and no others",
    { cluster: true },
    async ({ client, server }) => {
      await server.call('DEBUG', 'POPULATE', 2, '{gone}');
      await server.call('DEBUG', 'POPULATE', 1, '{kept}');
      assert.equal(
        await client.clusterFlushSlot(await server.call('CLUSTER', 'KEYSLOT', 'gone'), 'SYNC'),
        'OK',
      );
      assert.deepEqual(await server.call('KEYS', '*'), ['{kept}:0']);
    },
  );
});
