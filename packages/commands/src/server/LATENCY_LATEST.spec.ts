import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('LATENCY_LATEST', ({ sends, replies, onOwnServer }) => {
  sends([], 'LATENCY LATEST');
  replies('returns nothing without spikes', { call: [], reply: [] });
  onOwnServer(
    "lists each event's spikes",
    { config: ['latency-monitor-threshold 1'] },
    async ({ client }) => {
      await client.debug('SLEEP', 0.005);
      assert.ok(
        (await client.latencyLatest()).some(
          ([event, , , longest]) => event === 'command' && longest >= 4,
        ),
      );
    },
  );
});
