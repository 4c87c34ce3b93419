import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_MIGRATION_CANCEL', ({ sends, refuses, onOwnServer }) => {
  sends(['ALL'], 'CLUSTER MIGRATION CANCEL ALL');
  sends(['task'], 'CLUSTER MIGRATION CANCEL ID task');
  refuses([], /argument 4 of CLUSTER is undefined/);
  onOwnServer('counts the tasks that it cancels', { cluster: true }, async (target, another) => {
    const source = await another();
    await join(source, target);
    source.server.freeze();
    const id = await target.server.call('CLUSTER', 'MIGRATION', 'IMPORT', 0, 5);
    assert.equal(await target.client.clusterMigrationCancel(id), 1);
    assert.equal(await target.client.clusterMigrationCancel('ALL'), 0);
  });
});
