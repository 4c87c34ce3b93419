import assert from 'node:assert/strict';
import { cleanUp, startCluster } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';

describe("A scan of a cluster's keys", () => {
  it('is not ended by a former primary that has lost its data', async () => {
    const servers = await startCluster({ replicas: 1 });
    const cluster = createCluster(servers.options).on('error', () => {});
    cleanUp(() => cluster.destroy());
    await cluster.connect();
    const keys = Array.from({ length: 100 }, (_, index) => `key:${index}`);
    await Promise.all(keys.map((key) => cluster.set(key, '')));
    await servers.replicated();

    const seen = new Set();
    for await (const page of cluster.scanIterator()) {
      if (seen.size === 0) {
        // The last to be scanned. Its connection stays open, so nothing tells the client.
        const primary = await servers.primaryOf(16_383);
        await servers.failover((await servers.replicas(primary))[0]);
        await primary.call('CONFIG', 'SET', 'replica-read-only', 'no');
        await primary.call('FLUSHALL');
      }
      for (const key of page) seen.add(key);
    }
    assert.deepEqual(seen, new Set(keys));
  });
});
