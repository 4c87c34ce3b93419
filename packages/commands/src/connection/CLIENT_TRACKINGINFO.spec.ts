import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_TRACKINGINFO', ({ sends, replies, onOwnServer }) => {
  sends([], 'CLIENT TRACKINGINFO');
  replies('says that tracking is off', {
    call: [],
    reply: { flags: ['off'], redirect: -1, prefixes: [] },
  });
  onOwnServer('lists the flags and the prefixes', {}, async ({ client }) => {
    await client.clientTracking(true, { BCAST: true, PREFIX: 'user:' });
    assert.deepEqual(await client.clientTrackingInfo(), {
      flags: ['on', 'bcast'],
      redirect: 0,
      prefixes: ['user:'],
    });
  });
});
