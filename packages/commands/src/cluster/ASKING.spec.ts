import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { join, serving } from '../testing/servers';

describeCommand('ASKING', ({ sends, onOwnServer }) => {
  sends([], 'ASKING');
  onOwnServer(
    'admits one command to a slot that is being imported',
    { cluster: true },
    async (owner, another) => {
      const importer = await another();
      await join(owner, importer);
      const { client } = importer;
      await client.clusterSetSlot(await client.clusterKeySlot('key'), 'IMPORTING', owner.id);
      await serving(importer);
      assert.deepEqual(await Promise.all([client.asking(), client.get('key')]), ['OK', null]);
      await assert.rejects(client.get('key'), /MOVED/);
    },
  );
});
