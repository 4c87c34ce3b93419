import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { join, slotRanges } from '../testing/servers';

describeCommand('CLUSTER_MIGRATION_IMPORT', ({ sends, onOwnServer }) => {
  sends(
    [
      [
        { start: 0, end: 5 },
        { start: 8, end: 8 },
      ],
    ],
    'CLUSTER MIGRATION IMPORT 0 5 8 8',
  );
  onOwnServer('moves the slots', { cluster: true }, async (target, another) => {
    await join(await another(), target);
    assert.match(
      await target.client.clusterMigrationImport({ start: 0, end: 5 }),
      /^[0-9a-f]{40}$/,
    );
    await until(async () => (await slotRanges(target)).length === 2);
    assert.deepEqual(await slotRanges(target), [
      [0, 5],
      [6, 16383],
    ]);
  });
});
