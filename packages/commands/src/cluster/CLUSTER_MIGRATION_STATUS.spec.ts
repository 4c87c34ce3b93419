import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_MIGRATION_STATUS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER MIGRATION STATUS ALL');
  sends(['task'], 'CLUSTER MIGRATION STATUS ID task');
  onOwnServer('describes a task', { cluster: true }, async (target, another) => {
    await join(await another(), target);
    const id = await target.server.call('CLUSTER', 'MIGRATION', 'IMPORT', 0, 5);
    await until(
      async () => (await target.client.clusterMigrationStatus(id))[0].state === 'completed',
    );
    const [task] = await target.agreed('clusterMigrationStatus');
    assert.deepEqual([task.id, task.slots, task.dest], [id, '0-5', target.id]);
    assert.deepEqual(await target.agreed('clusterMigrationStatus', 'unknown'), []);
  });
});
