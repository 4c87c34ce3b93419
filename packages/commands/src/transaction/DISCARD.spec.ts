import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('DISCARD', ({ sends, replies, onOwnServer }) => {
  sends([], 'DISCARD');
  replies('fails outside a transaction', { call: [], error: /without MULTI/, multi: false });
  onOwnServer('drops the queued commands', {}, async ({ client }) => {
    await client.sendCommand(['MULTI']);
    await client.sendCommand(['SET', 'key', 'value']);
    assert.equal(await client.discard(), 'OK');
    assert.equal(await client.get('key'), null);
  });
});
