import assert from 'node:assert/strict';
import { NEWEST_FLAVORS } from '@keyrail/test-utils';
import { connect, counters, onClusters, resetCounters, soon } from './support';

/** Each writes the key, and resolves to the number of replicas that have confirmed it. */
const FORMS = {
  'after a write': async (client, key, timeout) => {
    await client.set(key, 'value');
    return client.wait(1, timeout);
  },
  'behind a write that is not awaited': async (client, key, timeout) =>
    (await Promise.all([client.set(key, 'value'), client.wait(1, timeout)]))[1],
  'in a pipeline': async (client, key, timeout) =>
    (await client.pipeline().set(key, 'value').wait(1, timeout).exec())[1],
  'after a transaction': async (client, key, timeout) => {
    await client.multi().set(key, 'value').exec();
    return client.wait(1, timeout);
  },
  'as a raw command': async (client, key, timeout) => {
    await client.sendCommand(['SET', key, 'value']);
    return client.sendCommand(['WAIT', '1', String(timeout)]);
  },
  'in a lease that has written to every shard': (client, key, timeout) =>
    client.executeIsolated(async (lease) => {
      await lease.mSet({ a: 'value', b: 'value', c: 'value' });
      await lease.set(key, 'value');
      return lease.wait(1, timeout);
    }),
};

describe('WAIT in a cluster', () => {
  onClusters(NEWEST_FLAVORS, (stage) => {
    for (const [form, writeAndWait] of Object.entries(FORMS)) {
      it(`counts only the replicas that have the write, ${form}`, async () => {
        const client = await connect(stage.servers);
        // Whichever node a client favours, it is the wrong one for one of these.
        for (const { key, replica } of stage.shards.slice(0, 2)) {
          replica.freeze();
          assert.equal(await writeAndWait(client, key, 50), 0);
          replica.thaw();
          assert.equal(await writeAndWait(client, key, 5000), 1);
        }
      });
    }

    it('gives the lowest count after a write that is split over shards', async () => {
      const client = await connect(stage.servers);
      for (const { replica } of stage.shards.slice(0, 2)) {
        replica.freeze();
        await client.mSet({ a: 'value', b: 'value', c: 'value' });
        assert.equal(await client.wait(1, 50), 0);
        replica.thaw();
      }
    });

    it('does not ask a shard that was not written to', async () => {
      const [written, ...others] = stage.shards;
      const client = await connect(stage.servers);
      for (const { key } of others) await client.get(key);
      await client.set(written.key, 'value');
      assert.equal(await client.wait(1, 5000), 1);
      const primaries = stage.shards.map(({ primary }) => primary);
      assert.deepEqual(await counters(primaries, 'cmdstat_wait'), [1, 0, 0]);
    });

    it('asks the shard that a write was redirected to', async () => {
      const client = await connect(stage.servers);
      const [{ key, slot }] = stage.shards;
      await stage.servers.moveSlots(slot, stage.spare);
      await client.set(key, 'value');
      assert.equal(await client.wait(1, 50), 0);
    });

    it('does not let a new connection confirm the writes of a lost one', async () => {
      const client = await connect(stage.servers);
      const [{ key, primary, replica }] = stage.shards;
      replica.freeze();
      await client.set(key, 'value');
      await primary.call('CLIENT', 'KILL', 'TYPE', 'normal');
      await soon('a new connection', () => client.stats().reconnects);
      assert.equal(await client.wait(1, 50), 0);
      replica.thaw();
      assert.equal(await FORMS['after a write'](client, key, 5000), 1);
    });

    it('sends WAITAOF to the shard that was written to', async () => {
      const client = await connect(stage.servers);
      for (const { key, primary } of stage.shards) {
        await resetCounters([primary]);
        await client.set(key, 'value');
        assert.deepEqual(await client.waitAof(0, 0, 50), [0, 0]);
        assert.deepEqual(await counters([primary], 'cmdstat_waitaof'), [1]);
      }
    });
  });
});
