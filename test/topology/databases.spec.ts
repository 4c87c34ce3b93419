import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUp, until, Witness } from '@keyrail/test-utils';
import { connect, onClusters, swapRoles, untilReadsGoTo } from './support';

describe('Numbered databases in a cluster', () => {
  onClusters(['valkey-9.1'], (stage) => {
    /** The databases that hold the key. */
    async function databasesOf(key) {
      const witness = new Witness(await stage.servers.primaryOf(key));
      cleanUp(() => witness.close());
      const found: number[] = [];
      for (const database of [0, 1, 2, 3]) {
        await witness.call('SELECT', database);
        if (await witness.call('EXISTS', key)) found.push(database);
      }
      return found;
    }

    for (const [where, options] of Object.entries({
      'in defaults': { defaults: { database: 1 } },
      'at the top': { database: 1 },
    })) {
      it(`database, ${where}, holds for commands, pipelines, transactions and leases on every node`, async () => {
        const client = await connect(stage.servers, options);
        for (const { key } of stage.shards) {
          await client.set(key, '');
          await client.pipeline().set(`{${key}}piped`, '').exec();
          await client.multi().set(`{${key}}queued`, '').exec();
          await client.executeIsolated((lease) => lease.set(`{${key}}leased`, ''));
          for (const written of [key, `{${key}}piped`, `{${key}}queued`, `{${key}}leased`]) {
            assert.deepEqual(await databasesOf(written), [1], written);
          }
        }
        assert.equal(await client.dbSize(), 12);
      });
    }

    it('database holds on a replica, after a failover, and on a new node', async () => {
      const [first, second] = stage.shards;
      const client = await connect(stage.servers, {
        defaults: { database: 1 },
        readFrom: 'replica',
      });
      await client.set(first.key, 'value');
      await stage.servers.replicated();
      await untilReadsGoTo(first.replica, stage.nodes, () => client.get(first.key));
      assert.equal(await client.get(first.key), 'value');

      await swapRoles(stage.servers, first);
      await stage.servers.moveSlots(second.slot, stage.spare);
      for (const key of [`{${first.key}}later`, second.key]) {
        await client.set(key, '');
        assert.deepEqual(await databasesOf(key), [1], key);
      }
    });

    it("connect() rejects with the server's error for a database that it does not have", async () => {
      await assert.rejects(
        connect(stage.servers, { defaults: { database: 4 } }),
        /DB index is out of range/,
      );
    });

    for (const minimizeConnections of [false, true]) {
      it(`select holds for the calls behind it and no others, with minimizeConnections: ${minimizeConnections}`, async () => {
        const client = await connect(stage.servers, { minimizeConnections });
        await Promise.all([
          client.set('b', ''),
          client.select(1),
          client.mSet({ a: '', c: '' }),
          client.select(2),
          client.set('{b}last', ''),
        ]);
        assert.deepEqual(await Promise.all(['b', 'a', 'c', '{b}last'].map(databasesOf)), [
          [0],
          [1],
          [1],
          [2],
        ]);
      });
    }

    it('select holds on a node that was slow at the time', async () => {
      const [{ primary, key }] = stage.shards;
      const client = await connect(stage.servers);
      primary.freeze();
      const read = client.get(key);
      // Long enough for the client to take the node for unresponsive.
      await sleep(1000);
      const selected = client.select(1);
      await Promise.race([selected, sleep(200)]);
      primary.thaw();
      await Promise.all([read, selected]);
      await client.set(key, '');
      assert.deepEqual(await databasesOf(key), [1]);
    });

    it('select does not take along an earlier write that is redirected', async () => {
      const [{ slot, key }, { primary }] = stage.shards;
      const client = await connect(stage.servers);
      await stage.servers.moveSlots(slot, primary);
      const [write] = await Promise.allSettled([client.set(key, ''), client.select(1)]);
      assert.deepEqual(await databasesOf(key), write.status === 'fulfilled' ? [0] : []);
    });

    it('a select that is refused leaves every node in the database that it was in', async () => {
      const client = await connect(stage.servers);
      await client.select(1);
      await assert.rejects(client.select(4), /DB index is out of range/);
      for (const { primary, key } of stage.shards) {
        await primary.call('CLIENT', 'KILL', 'TYPE', 'normal');
        await until(() => client.set(key, ''));
        assert.deepEqual(await databasesOf(key), [1]);
      }
    });
  });

  onClusters(['redis-8.8', 'redis-6.2'], (stage) => {
    it("connect() rejects with the server's error", async () => {
      await assert.rejects(
        connect(stage.servers, { defaults: { database: 1 } }),
        /SELECT is not allowed in cluster mode/,
      );
    });

    it("select rejects with the server's error, and the client goes on", async () => {
      const client = await connect(stage.servers);
      await assert.rejects(client.select(1), /SELECT is not allowed in cluster mode/);
      assert.equal(await client.mSet({ a: '', b: '', c: '' }), 'OK');
    });
  });
});
