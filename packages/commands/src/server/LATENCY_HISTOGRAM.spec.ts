import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('LATENCY_HISTOGRAM', ({ sends, replies, onOwnServer }) => {
  sends([], 'LATENCY HISTOGRAM');
  sends(['get', 'set'], 'LATENCY HISTOGRAM get set');
  replies('returns nothing for an unknown command', { call: ['nonsense'], reply: {} });
  onOwnServer('counts the calls by running time', {}, async ({ client, agreed }) => {
    await client.set('key', 'value');
    const { set } = await agreed('latencyHistogram', 'set');
    assert.deepEqual([set.calls, Object.values(set.histogram_usec)], [1, [1]]);
  });
});
