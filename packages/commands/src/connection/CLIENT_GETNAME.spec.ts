import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_GETNAME', ({ sends, replies, onOwnServer }) => {
  sends([], 'CLIENT GETNAME');
  replies('returns null for a connection without a name', { call: [], reply: null });
  onOwnServer('returns the name', {}, async ({ client }) => {
    await client.clientSetName('worker');
    assert.equal(await client.clientGetName(), 'worker');
  });
});
