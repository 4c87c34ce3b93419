import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('RESET', ({ sends, onOwnServer }) => {
  sends([], 'RESET');
  onOwnServer('forgets the name and the database', {}, async ({ client }) => {
    await Promise.all([client.select(3), client.clientSetName('worker')]);
    assert.equal(await client.RESET(), 'RESET');
    const { db, name } = await client.clientInfo();
    assert.deepEqual({ db, name }, { db: 0, name: '' });
  });
});
