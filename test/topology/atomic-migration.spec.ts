import assert from 'node:assert/strict';
import { cleanUp, encode, NEWEST_FLAVORS, startScriptedServer, until } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';
import { connect, onClusters, soon, upTo } from './support';

describe('Atomic slot migration', () => {
  onClusters(NEWEST_FLAVORS, (stage) => {
    it('fails, doubles and reorders no write under load', async () => {
      const { servers, shards, spare } = stage;
      const client = await connect(servers);
      const ROUNDS = {
        '{b}calls': (key) => Promise.all(upTo(5).map(() => client.incr(key))),
        '{b}pipeline': (key) => client.pipeline().incr(key).incr(key).exec(),
        '{b}transaction': (key) => client.multi().incr(key).incr(key).exec(),
        '{b}lease': (key) => client.executeIsolated(async (lease) => [await lease.incr(key)]),
      };
      let running = true;
      const load = Promise.all(
        Object.entries(ROUNDS).map(async ([key, round]) => {
          let count = 0;
          while (running) for (const reply of await round(key)) assert.equal(reply, ++count, key);
          assert.equal(await servers.call('GET', key), String(count));
        }),
      );
      const migrations = (async () => {
        for (const target of [shards[1].primary, spare, shards[0].primary]) {
          await servers.moveSlotsAtomically(shards[0].slot, target);
        }
      })().finally(() => (running = false));
      await Promise.allSettled([load, migrations]);
      await Promise.all([load, migrations]);
    });

    it('takes a blocked command and a shard channel along', async () => {
      const [{ primary, slot, key }, { primary: target }] = stage.shards;
      const client = await connect(stage.servers);
      const heard: string[] = [];
      await client.sSubscribe(key, (message) => heard.push(message));
      const popped = client.blPop(key, 0);
      await until(async () => (await primary.info('clients')).blocked_clients !== '0');

      await stage.servers.moveSlotsAtomically(slot, target);
      await target.call('RPUSH', key, 'element');
      assert.deepEqual(await popped, { key, element: 'element' });
      await soon('a message', async () => {
        await target.call('SPUBLISH', key, 'hello');
        return heard.length;
      });
    });
  });

  it('waits, in order, while Redis says that the slot is being trimmed', async () => {
    let refusals = 0;
    let counter = 0;
    let trimming = true;
    const node = await startScriptedServer(([name, subcommand]) => {
      if (name === 'CLUSTER')
        return encode(subcommand === 'MYID' ? 'id' : [[0, 16_383, [node.host, node.port, 'id']]]);
      if (name !== 'INCR') return undefined;
      if (!trimming) return encode(++counter);
      refusals++;
      return '-TRYAGAIN Slot is being trimmed\r\n';
    });
    const client = createCluster({ rootNodes: [{ url: node.url }] });
    cleanUp(() => client.destroy());
    await client.connect();

    const replies = Promise.all([
      client.incr('key'),
      client.pipeline().incr('key').incr('key').exec(),
    ]);
    await Promise.race([replies, until(() => refusals >= 6)]);
    trimming = false;
    assert.deepEqual(await replies, [1, [2, 3]]);
  });
});
