import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('WATCH', ({ sends, refuses, replies, onOwnServer }) => {
  sends(['a'], 'WATCH a');
  sends([['a', 'b']], 'WATCH a b');
  refuses(['a', 'b'], /watch\(keys\)/i);
  replies('watches the keys', { call: [['a', 'b']], reply: 'OK', multi: false });
  onOwnServer('fails the transaction once a key has changed', {}, async ({ client, server }) => {
    await client.watch('key');
    await server.call('SET', 'key', 'theirs');
    await assert.rejects(client.multi().set('key', 'ours').exec(), { name: 'WatchError' });
    assert.equal(await server.call('GET', 'key'), 'theirs');
  });
});
