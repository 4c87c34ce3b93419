import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CONFIG_RESETSTAT', ({ sends, onOwnServer }) => {
  sends([], 'CONFIG RESETSTAT');
  onOwnServer('zeroes the counters', {}, async ({ agreed, server }) => {
    await server.call('GET', 'missing');
    assert.equal(await agreed('configResetStat'), 'OK');
    assert.equal((await server.info()).keyspace_misses, '0');
  });
});
