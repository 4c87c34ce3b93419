import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@keyrail/test-utils';
import {
  behindProxy,
  connect,
  onClusters,
  resetCounters,
  soon,
  swapRoles,
  total,
  untilReadsGoTo,
} from './support';

const QUIET = 1200;
/** Long enough for thirty refreshes without a backoff. */
const WATCHED = 3000;

describe('Refreshes of the slot map that change nothing', () => {
  onClusters(['redis-8.8'], (stage) => {
    it('back off while commands wait for a dead primary, which still reach its successor', async () => {
      const { servers, shards, nodes } = stage;
      const [{ primary, replica, key }] = shards;
      const client = await connect(servers, { offlineTimeout: 30_000 });
      await primary.kill();
      await soon('the loss', () => client.stats().connections === 2);
      const written = client.incr(key);
      await sleep(WATCHED);
      const live = nodes.filter((node) => node !== primary);
      const refreshes = await total(live, 'cmdstat_cluster|slots');
      await replica.call('CLUSTER', 'FAILOVER', 'TAKEOVER');
      assert.equal(await written, 1);
      assert.ok(refreshes < 20, `${refreshes} refreshes`);
    });

    it('come with few probes of a node that has paused writes', async () => {
      const [{ primary, key }] = stage.shards;
      const client = await connect(stage.servers);
      await resetCounters([primary]);
      await primary.call('CLIENT', 'PAUSE', WATCHED, 'WRITE');
      assert.equal(await client.incr(key), 1);
      assert.ok((await total([primary], 'total_connections_received')) <= 3);
    });

    it('back off while a replica stays unreachable, and a redirection still brings one', async () => {
      const { servers, shards, spare } = stage;
      const [{ replica, key, slot }] = shards;
      const { proxy, options } = await behindProxy(servers, replica);
      const client = await connect(servers, { ...options, readFrom: 'replica' });
      await untilReadsGoTo(replica, stage.nodes, () => client.get(key));
      await proxy.refuse();
      proxy.cut();

      let refreshes = 0;
      let lastAt = performance.now();
      const isQuiet = async () => {
        const count = await total(servers.nodes, 'cmdstat_cluster|slots');
        if (count > refreshes) [refreshes, lastAt] = [count, performance.now()];
        return performance.now() - lastAt > QUIET;
      };
      await until(isQuiet, {
        timeout: 15_000,
        interval: 100,
        what: `${QUIET} ms without CLUSTER SLOTS`,
      });

      await servers.moveSlots(slot, spare);
      await client.set(key, 'value');
      await soon('the new map', () => client.masters.length === 4);
    });
  });
});

describe('A command that was never written goes to the successor', () => {
  const WAYS = {
    'the shared connection': (client, use) => use(client),
    'a task': (client, use) => client.executeIsolated(use),
  };

  onClusters(['redis-8.8'], (stage) => {
    for (const [way, through] of Object.entries(WAYS)) {
      it(`from ${way}, of a demoted node that only this client cannot reach`, async () => {
        const [shard] = stage.shards;
        const { proxy, options } = await behindProxy(stage.servers, shard.primary);
        const client = await connect(stage.servers, { ...options, offlineTimeout: 15_000 });
        const count = await through(client, async (it) => {
          await it.set(shard.key, 1);
          await stage.servers.replicated();
          proxy.stall();
          const read = it.get('{b}other');
          // By now nothing more is written to that connection.
          await sleep(300);
          const [count] = await Promise.all([
            it.incr(shard.key),
            read,
            swapRoles(stage.servers, shard),
          ]);
          return count;
        });
        assert.equal(count, 2);
      });
    }

    for (const [name, write] of Object.entries({
      'a new connection of a task': (client, key) => client.executeIsolated((it) => it.incr(key)),
      'the isolation pool': (client, key) =>
        client.withCommandOptions({ isolated: true }).incr(key),
    })) {
      it(`from ${name}, of a frozen node whose shared connection is idle`, async () => {
        const [{ primary, replica, key }] = stage.shards;
        const client = await connect(stage.servers, {
          offlineTimeout: 90_000,
          defaults: { socket: { connectTimeout: 90_000 } },
        });
        primary.freeze();
        const written = write(client, key);
        await replica.call('CLUSTER', 'FAILOVER', 'TAKEOVER');
        assert.equal(await written, 1);
      });
    }
  });
});
