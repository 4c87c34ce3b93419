import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';

describeCommand('CLIENT_PAUSE', ({ sends, onOwnServer }) => {
  sends([0], 'CLIENT PAUSE 0');
  sends([100, 'WRITE'], 'CLIENT PAUSE 100 WRITE');
  sends([5, 'ALL'], 'CLIENT PAUSE 5 ALL');
  onOwnServer('holds back writes', {}, async ({ agreed, client, server }) => {
    assert.equal(await agreed('clientPause', 60_000, 'WRITE'), 'OK');
    const writing = client.set('key', 'value');
    await until(async () => (await server.info('clients')).blocked_clients === '1');
    await server.call('CLIENT', 'UNPAUSE');
    assert.equal(await writing, 'OK');
  });
});
