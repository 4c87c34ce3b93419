import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_CANCELSLOTMIGRATIONS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER CANCELSLOTMIGRATIONS');
  onOwnServer(
    'cancels a migration that is under way',
    { cluster: true },
    async (source, another) => {
      const target = await another();
      await join(source, target);
      target.server.freeze();
      await source.server.call('CLUSTER', 'MIGRATESLOTS', 'SLOTSRANGE', 0, 5, 'NODE', target.id);
      assert.equal(await source.client.clusterCancelSlotMigrations(), 'OK');
      assert.equal((await source.client.clusterGetSlotMigrations())[0].state, 'cancelled');
    },
  );
});
