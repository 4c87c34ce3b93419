import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_INFO', ({ sends, replies, onOwnServer }) => {
  sends([], 'CLIENT INFO');
  replies('describes the connection', {
    since: '7.2',
    call: [],
    volatile: true,
    check: ({ addr, db, user, qbufFree }) => {
      assert.match(addr, /^127\.0\.0\.1:\d+$/);
      assert.deepEqual([db, user, typeof qbufFree], [0, 'default', 'number']);
    },
  });
  onOwnServer('keeps a name as text, whatever it looks like', {}, async ({ client }) => {
    for (const name of ['007', 'db=9']) {
      await client.clientSetName(name);
      const info = await client.clientInfo();
      assert.deepEqual([info.name, info.db], [name, 0]);
    }
  });
});
