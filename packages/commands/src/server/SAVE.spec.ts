import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SAVE', ({ sends, onOwnServer }) => {
  sends([], 'SAVE');
  onOwnServer('makes the data outlast a restart', {}, async ({ client, server }) => {
    await client.set('key', 'value');
    assert.equal(await client.save(), 'OK');
    await server.restart();
    assert.equal(await server.call('GET', 'key'), 'value');
  });
});
