import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLUSTER_SLOT_STATS', ({ sends, onOwnServer }) => {
  sends([{ SLOTSRANGE: { start: 0, end: 5 } }], 'CLUSTER SLOT-STATS SLOTSRANGE 0 5');
  sends(
    [{ ORDERBY: 'key-count', LIMIT: 3, order: 'ASC' }],
    'CLUSTER SLOT-STATS ORDERBY key-count LIMIT 3 ASC',
  );
  sends([{ ORDERBY: 'cpu-usec', order: 'DESC' }], 'CLUSTER SLOT-STATS ORDERBY cpu-usec DESC');
  onOwnServer(
    'reports slots by range and by rank',
    { cluster: true },
    async ({ agreed, server }) => {
      await server.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16383);
      await server.call('DEBUG', 'POPULATE', 2, '{tag}');
      const slot = await server.call('CLUSTER', 'KEYSLOT', 'tag');
      assert.deepEqual(await agreed('clusterSlotStats', { SLOTSRANGE: { start: 0, end: 0 } }), [
        { slot: 0, 'key-count': 0 },
      ]);
      assert.deepEqual(await agreed('clusterSlotStats', { ORDERBY: 'key-count', LIMIT: 1 }), [
        { slot, 'key-count': 2 },
      ]);
    },
  );
});
