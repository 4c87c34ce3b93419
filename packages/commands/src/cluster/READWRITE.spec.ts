import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('READWRITE', ({ sends, onOwnServer }) => {
  sends([], 'READWRITE');
  onOwnServer('undoes READONLY', { cluster: true }, async ({ client }) => {
    await client.readonly();
    assert.equal((await client.clientInfo()).flags, 'r');
    assert.equal(await client.readwrite(), 'OK');
    assert.equal((await client.clientInfo()).flags, 'N');
  });
});
