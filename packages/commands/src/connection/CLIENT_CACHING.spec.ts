import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_CACHING', ({ sends, refuses, replies, onOwnServer }) => {
  sends([true], 'CLIENT CACHING YES');
  sends([false], 'CLIENT CACHING NO');
  refuses(['no'], /true or false/);
  replies('fails without tracking', { call: [true], error: /tracking mode/ });
  onOwnServer('opts the next command in', {}, async ({ client }) => {
    await client.clientTracking(true, { OPTIN: true });
    assert.equal(await client.clientCaching(true), 'OK');
    assert.ok((await client.clientTrackingInfo()).flags.includes('caching-yes'));
  });
});
