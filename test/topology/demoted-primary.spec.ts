import assert from 'node:assert/strict';
import { NEWEST_FLAVORS, until } from '@keyrail/test-utils';
import {
  connect,
  onClusters,
  soon,
  swapRoles,
  total,
  untilReadsGoTo,
  upTo,
  WITH_OLDEST,
} from './support';

const SCRIPT = "redis.call('PUBLISH', 'news', 'ran') return redis.call('INCR', KEYS[1])";

const FORMS = {
  alone: (client, key) => client.eval(SCRIPT, { keys: [key] }),
  'in a pipeline': async (client, key) =>
    (
      await client
        .pipeline()
        .eval(SCRIPT, { keys: [key] })
        .exec()
    )[0],
  'in a transaction': async (client, key) =>
    (
      await client
        .multi()
        .eval(SCRIPT, { keys: [key] })
        .exec()
    )[0],
  'in a lease': (client, key) =>
    client.executeIsolated((lease) => lease.eval(SCRIPT, { keys: [key] })),
  'as a raw command': (client, key) => client.sendCommand(key, false, ['EVAL', SCRIPT, '1', key]),
};

describe('A script that writes, after a failover that a client with useReplicas has not heard of', () => {
  async function assertRunsOnce(stage, run) {
    assert.equal(await run(), 1);
    assert.equal(await total(stage.nodes, 'cmdstat_publish'), 1, 'It has run more than once');
  }

  onClusters(NEWEST_FLAVORS, (stage) => {
    for (const [form, run] of Object.entries(FORMS)) {
      it(`runs once, on the new primary, ${form}`, async () => {
        const [shard] = stage.shards;
        const client = await connect(stage.servers, { useReplicas: true });
        await swapRoles(stage.servers, shard);
        await assertRunsOnce(stage, () => run(client, shard.key));
      });
    }

    it('runs once although the demoted node was a replica that the client read before', async () => {
      const [shard] = stage.shards;
      const client = await connect(stage.servers, { readFrom: 'replica' });
      await untilReadsGoTo(shard.replica, stage.nodes, () => client.get(shard.key));
      await swapRoles(stage.servers, shard);
      await client.del(shard.key);
      await soon(
        'the new map',
        () => client.slots[shard.slot].replicas[0]?.port === shard.replica.port,
      );
      await swapRoles(stage.servers, shard);
      await assertRunsOnce(stage, () => FORMS.alone(client, shard.key));
    });
  });
});

describe('A node that leaves the slot map', () => {
  onClusters(WITH_OLDEST, (stage) => {
    // A manual failover pauses writes in the same way, and on Redis 6.2 the old primary is in no
    // map until the others hear that it has become a replica.
    it('first answers the writes that it has held back', async () => {
      const { servers, spare, shards } = stage;
      const [{ key, slot, primary }] = shards;
      await servers.moveSlots(slot, spare);
      const client = await connect(servers, { topologyRefreshInterval: 100 });
      await spare.call('CLIENT', 'PAUSE', 1500, 'WRITE');
      const outcomes = Promise.allSettled([client.incr(key), client.incr(key), client.incr(key)]);
      await until(async () => (await spare.info('clients')).blocked_clients !== '0');

      const id = await primary.call<string>('CLUSTER', 'MYID');
      await primary.call(
        'CLUSTER',
        'SETSLOT',
        slot,
        'IMPORTING',
        await spare.call<string>('CLUSTER', 'MYID'),
      );
      await primary.call('CLUSTER', 'SETSLOT', slot, 'NODE', id);
      const replies = (await outcomes).map((it) =>
        it.status === 'fulfilled' ? it.value : it.reason.message,
      );
      assert.deepEqual(replies, [1, 2, 3]);
    });
  });

  onClusters(['redis-6.2'], (stage) => {
    it('fails no write in manual failovers under load', async () => {
      const { servers, shards } = stage;
      const client = await connect(servers);
      const failures: string[] = [];
      let running = true;
      const workers = upTo(30).map(async (worker) => {
        while (running && client.isOpen)
          await client.incr(`key:${worker}`).catch((error) => failures.push(error.message));
      });
      for (const { replica } of shards) {
        await replica.call('CLUSTER', 'FAILOVER');
        await until(async () => (await replica.info('replication')).role === 'master');
      }
      await servers.settled();
      running = false;
      await Promise.all(workers);
      assert.deepEqual(failures, []);
    });
  });
});
