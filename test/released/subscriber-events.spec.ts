import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import { eachKind } from '../state/subjects';

describe('A client that subscribes and sends commands', () => {
  eachKind(['client'], [3], (subject) => {
    it('tells of one outage once', async () => {
      const client = await subject.connect();
      await client.subscribe('news', () => {});
      await client.ping();
      const events = [];
      for (const event of ['error', 'reconnecting', 'connect', 'ready'])
        client.on(event, () => events.push(event));
      subject.proxy.cut();
      await until(async () => events.includes('ready') && (await client.publish('news', '')));
      assert.deepEqual(events, ['error', 'reconnecting', 'connect', 'ready']);
    });
  });
});
