import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';

describeCommand('CLIENT_UNBLOCK', ({ sends, replies, onOwnServer }) => {
  sends([7], 'CLIENT UNBLOCK 7');
  sends([7, 'ERROR'], 'CLIENT UNBLOCK 7 ERROR');
  sends([1, 'TIMEOUT'], 'CLIENT UNBLOCK 1 TIMEOUT');
  replies('returns 0 if nothing is blocked', { call: [2 ** 40], reply: 0 });
  onOwnServer('ends a blocking command', {}, async ({ client, server }) => {
    const id = await server.call('CLIENT', 'ID');
    const failing = assert.rejects(server.call('BLPOP', 'list', 0), /UNBLOCKED/);
    await until(async () => (await client.clientUnblock(id, 'ERROR')) === 1);
    await failing;
  });
});
