import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('LATENCY_GRAPH', ({ sends, replies, onOwnServer }) => {
  sends(['command'], 'LATENCY GRAPH command');
  replies('fails for an event without spikes', { call: ['fork'], error: /No samples/ });
  onOwnServer(
    'draws the spikes',
    { config: ['latency-monitor-threshold 1'] },
    async ({ client }) => {
      await client.debug('SLEEP', 0.005);
      assert.match(await client.latencyGraph('command'), /^command - high \d+ ms/);
    },
  );
});
