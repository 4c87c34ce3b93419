import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { addSlots } from '../testing/servers';

describeCommand('TRIMSLOTS', ({ sends, refuses, onOwnServer }) => {
  sends([{ start: 0, end: 5 }], 'TRIMSLOTS RANGES 1 0 5');
  sends(
    [
      [
        { start: 0, end: 5 },
        { start: 8, end: 8 },
      ],
    ],
    'TRIMSLOTS RANGES 2 0 5 8 8',
  );
  refuses([[0, 5]], /a range of slots is/);
  onOwnServer(
    'deletes the keys of slots that the node does not serve',
    { cluster: true },
    async ({ client, server }) => {
      await server.call('DEBUG', 'POPULATE', 2, '{gone}');
      await server.call('DEBUG', 'POPULATE', 1, '{kept}');
      const slot = await server.call('CLUSTER', 'KEYSLOT', 'gone');
      assert.equal(await client.trimSlots({ start: slot, end: slot }), 'OK');
      // The server shows only the keys of its own slots.
      await addSlots({ server });
      assert.deepEqual(await server.call('KEYS', '*'), ['{kept}:0']);
    },
  );
});
