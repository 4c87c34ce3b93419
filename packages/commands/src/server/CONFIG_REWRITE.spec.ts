import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CONFIG_REWRITE', ({ sends, onOwnServer }) => {
  sends([], 'CONFIG REWRITE');
  onOwnServer('makes a setting outlast a restart', {}, async ({ client, server }) => {
    await client.configSet('hz', 42);
    assert.equal(await client.configRewrite(), 'OK');
    await server.restart();
    assert.deepEqual(await server.call('CONFIG', 'GET', 'hz'), ['hz', '42']);
  });
});
