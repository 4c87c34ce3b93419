import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { join, slotRanges } from '../testing/servers';

describeCommand('CLUSTER_MIGRATESLOTS', ({ sends, refuses, onOwnServer }) => {
  sends(
    [{ SLOTSRANGE: { start: 0, end: 5 }, NODE: 'a' }],
    'CLUSTER MIGRATESLOTS SLOTSRANGE 0 5 NODE a',
  );
  sends(
    [
      [
        {
          SLOTSRANGE: [
            { start: 0, end: 5 },
            { start: 8, end: 8 },
          ],
          NODE: 'a',
        },
        { SLOTSRANGE: { start: 9, end: 9 }, NODE: 'b' },
      ],
    ],
    'CLUSTER MIGRATESLOTS SLOTSRANGE 0 5 8 8 NODE a SLOTSRANGE 9 9 NODE b',
  );
  refuses([[0, 5]], /a migration is/);
  refuses([{ start: 0, end: 5, NODE: 'a' }], /unknown option start/);
  onOwnServer('moves the slots', { cluster: true }, async (source, another) => {
    const target = await another();
    await join(source, target);
    assert.equal(
      await source.client.clusterMigrateSlots({
        SLOTSRANGE: { start: 0, end: 5 },
        NODE: target.id,
      }),
      'OK',
    );
    await until(async () => (await slotRanges(target)).length === 2);
    assert.deepEqual(await slotRanges(target), [
      [0, 5],
      [6, 16383],
    ]);
  });
});
