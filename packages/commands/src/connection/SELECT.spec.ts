import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SELECT', ({ sends, replies, onOwnServer }) => {
  sends([0], 'SELECT 0');
  replies('accepts a database', { call: [1], reply: 'OK', differs: 'it resolves to undefined' });
  replies('fails for a database that does not exist', { call: [99], error: /out of range/ });
  onOwnServer('sends later commands to that database', {}, async ({ client, server }) => {
    await client.select(3);
    await client.set('key', 'value');
    assert.match((await server.info('keyspace')).db3, /^keys=1,/);
  });
});
