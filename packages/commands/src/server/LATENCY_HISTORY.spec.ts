import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('LATENCY_HISTORY', ({ sends, replies, onOwnServer }) => {
  sends(['command'], 'LATENCY HISTORY command');
  replies('returns nothing for an event without spikes', { call: ['fork'], reply: [] });
  onOwnServer(
    'lists the spikes',
    { config: ['latency-monitor-threshold 1'] },
    async ({ client }) => {
      await client.debug('SLEEP', 0.005);
      assert.ok(
        (await client.latencyHistory('command')).some(([, milliseconds]) => milliseconds >= 4),
      );
    },
  );
});
