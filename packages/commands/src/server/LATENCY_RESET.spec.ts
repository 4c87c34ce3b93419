import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('LATENCY_RESET', ({ sends, replies, onOwnServer }) => {
  sends([], 'LATENCY RESET');
  sends(['command', 'fork'], 'LATENCY RESET command fork');
  replies('returns 0 without spikes', { call: [], reply: 0 });
  onOwnServer(
    'counts the events that it forgot',
    { config: ['latency-monitor-threshold 1'] },
    async ({ client }) => {
      await client.debug('SLEEP', 0.005);
      assert.equal(await client.latencyReset('command', 'fork'), 1);
    },
  );
});
