import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('UNWATCH', ({ sends, replies, onOwnServer }) => {
  sends([], 'UNWATCH');
  replies('succeeds with nothing watched', { call: [], reply: 'OK', multi: false });
  onOwnServer(
    'lets the transaction run although a key has changed',
    {},
    async ({ client, server }) => {
      await client.watch('key');
      await server.call('SET', 'key', 'theirs');
      await client.unwatch();
      assert.deepEqual(await client.multi().set('key', 'ours').exec(), ['OK']);
    },
  );
});
