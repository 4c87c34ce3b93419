import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SLOWLOG_GET', ({ sends, replies, onOwnServer }) => {
  sends([], 'SLOWLOG GET');
  sends([0], 'SLOWLOG GET 0');
  replies('returns nothing for a count of 0', { call: [0], reply: [] });
  onOwnServer('names the parts of each entry', {}, async ({ client, agreed }) => {
    await client.clientSetName('worker');
    await client.debug('SLEEP', 0.02);
    await client.configSet('slowlog-log-slower-than', -1);
    const entry = (await agreed('slowLogGet')).find(({ args }) => args[0] === 'DEBUG');
    assert.deepEqual(entry.args, ['DEBUG', 'SLEEP', '0.02']);
    assert.deepEqual(
      [entry.clientName, entry.clientAddress],
      ['worker', (await client.clientInfo()).addr],
    );
    assert.ok(entry.duration >= 19_000 && entry.timestamp > 1e9);
  });
});
