import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_GETSLOTMIGRATIONS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER GETSLOTMIGRATIONS');
  onOwnServer('describes a migration', { cluster: true }, async (source, another) => {
    assert.deepEqual(await source.agreed('clusterGetSlotMigrations'), []);
    const target = await another();
    await join(source, target);
    await source.server.call('CLUSTER', 'MIGRATESLOTS', 'SLOTSRANGE', 0, 5, 'NODE', target.id);
    await until(
      async () => (await source.client.clusterGetSlotMigrations())[0].state === 'success',
    );
    const [{ operation, slot_ranges, target_node }] = await source.agreed(
      'clusterGetSlotMigrations',
    );
    assert.deepEqual([operation, slot_ranges, target_node], ['EXPORT', '0-5', target.id]);
  });
});
