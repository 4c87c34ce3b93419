import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_MIGRATION', ({ sends, refuses, onOwnServer }) => {
  sends(['IMPORT', { start: 0, end: 5 }], 'CLUSTER MIGRATION IMPORT 0 5');
  sends(['CANCEL', 'task'], 'CLUSTER MIGRATION CANCEL ID task');
  sends(['STATUS'], 'CLUSTER MIGRATION STATUS ALL');
  refuses(['EXPORT'], /IMPORT, CANCEL or STATUS/);
  onOwnServer('gives the reply of each action', { cluster: true }, async (target, another) => {
    await join(await another(), target);
    const id = await target.client.clusterMigration('IMPORT', { start: 0, end: 5 });
    assert.equal((await target.client.clusterMigration('STATUS', id))[0].slots, '0-5');
    assert.equal(await target.client.clusterMigration('CANCEL', 'unknown'), 0);
  });
});
