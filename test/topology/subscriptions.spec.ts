import assert from 'node:assert/strict';
import { cleanUp, NEWEST_FLAVORS, startCluster } from '@keyrail/test-utils';
import { promptly } from '../state/outcomes';
import { connect, onClusters, soon, swapRoles, WITH_OLDEST } from './support';

const EVENT = '__keyevent@0__:set';

describe('A shard channel whose old primary goes on to another shard', function () {
  this.timeout(60_000);

  async function assertStillHeard(servers, shard, otherPrimary) {
    const client = await connect(servers);
    const heard: string[] = [];
    await client.sSubscribe(shard.key, (message) => heard.push(message));
    await swapRoles(servers, shard);
    await servers.replicate(shard.replica, otherPrimary);
    // The redirection makes the client fetch the map, in which the old primary is still listed.
    await client.set(shard.key, '');
    await soon('a message', async () => {
      await shard.primary.call('SPUBLISH', shard.key, 'hello');
      return heard.length;
    });
  }

  it('is still heard on Redis 7.0, which does not end the subscription', async () => {
    const servers = await startCluster({
      flavor: 'redis-7.0',
      primaries: 2,
      replicas: 1,
      nodeTimeout: 2000,
    });
    const [primary, otherPrimary, replica] = servers.nodes;
    await assertStillHeard(servers, { primary, replica, key: 'b' }, otherPrimary);
  });

  onClusters(NEWEST_FLAVORS, (stage) => {
    it('is still heard', async () => {
      const [shard, other] = stage.shards;
      cleanUp(() => stage.servers.replicate(shard.replica, shard.primary));
      await assertStillHeard(stage.servers, shard, other.primary);
    });
  });
});

describe('Keyspace notifications in a cluster', () => {
  /** A client, a listener for it, and what that has heard. */
  async function prepare({ servers }, options = {}) {
    for (const node of servers.nodes)
      await node.call('CONFIG', 'SET', 'notify-keyspace-events', 'KE$');
    const heard: string[] = [];
    return {
      client: await connect(servers, options),
      heard,
      listener: (message) => heard.push(message),
    };
  }

  /** Sets `a`, `b` and `c` twice. An event of the first round that came twice would be among these. */
  async function assertHearsEachOnce(
    { servers },
    heard,
    expected = ['a', 'a', 'b', 'b', 'c', 'c'],
  ) {
    heard.length = 0;
    for (const round of [1, 2]) {
      for (const key of ['a', 'b', 'c']) await servers.call('SET', key, '');
      await servers.replicated();
      await soon('an event from every primary', () => heard.length >= 3 * round);
    }
    assert.deepEqual(heard.sort(), expected);
  }

  /** Sets a key of this slot until that is heard, and until all that were sent have arrived. */
  async function untilHeard({ servers }, heard, key) {
    let round = 0;
    await soon(`an event from the primary of ${key}`, async () => {
      if (heard.includes(`{${key}}${round}`)) return true;
      if (heard.length === 0) await servers.call('SET', `{${key}}${++round}`, '');
      return false;
    });
  }

  onClusters(WITH_OLDEST, (stage) => {
    it('come from every primary, once each', async () => {
      const { client, heard, listener } = await prepare(stage, { useReplicas: true });
      await client.subscribe(EVENT, listener);
      await assertHearsEachOnce(stage, heard);
    });
  });

  onClusters(['redis-8.8'], (stage) => {
    it('come once each for the fields of a hash, on every kind of channel', async () => {
      const { client, heard, listener } = await prepare(stage);
      for (const node of stage.nodes)
        await node.call('CONFIG', 'SET', 'notify-keyspace-events', 'hSTIV');
      await client.pSubscribe('__sub*', listener);
      for (const { key } of stage.shards) await client.hSet(`${key}|:`, 'field', '');
      await soon('four events for each', () => heard.length >= 12);
      assert.equal(heard.length, 12);
    });
  });

  onClusters(NEWEST_FLAVORS, (stage) => {
    it('come from every primary for a pattern', async () => {
      const { client, heard, listener } = await prepare(stage, { RESP: 3 });
      await client.pSubscribe('__keyevent@*__:*', listener);
      await assertHearsEachOnce(stage, heard);
    });

    it("come from a key's own primary for its keyspace channel", async () => {
      const { client, heard, listener } = await prepare(stage);
      await client.subscribe(
        ['a', 'b', 'c'].map((key) => `__keyspace@0__:${key}`),
        listener,
      );
      await assertHearsEachOnce(stage, heard, Array(6).fill('set'));
    });

    it('come from a new primary', async () => {
      const { client, heard, listener } = await prepare(stage, { topologyRefreshInterval: 200 });
      await client.subscribe(EVENT, listener);
      await stage.servers.moveSlots(stage.shards[0].slot, stage.spare);
      await untilHeard(stage, heard, stage.shards[0].key);
      await assertHearsEachOnce(stage, heard);
    });

    it('come once each after a failover, though replicas have events too', async () => {
      const { client, heard, listener } = await prepare(stage, { topologyRefreshInterval: 200 });
      const [shard] = stage.shards;
      await client.subscribe(EVENT, listener);
      await swapRoles(stage.servers, shard);
      const subscribers = async (node) => (await node.call('PUBSUB', 'NUMSUB', EVENT))[1];
      await soon(
        'the subscription to move',
        async () => (await subscribers(shard.primary)) && !(await subscribers(shard.replica)),
      );
      await assertHearsEachOnce(stage, heard);
    });

    it('come again after a lost connection, and end on every node with unsubscribe', async () => {
      const { client, heard, listener } = await prepare(stage);
      await client.subscribe(EVENT, listener);
      for (const { primary, key } of stage.shards) {
        heard.length = 0;
        await primary.call('CLIENT', 'KILL', 'TYPE', 'pubsub');
        await untilHeard(stage, heard, key);
      }
      await client.unsubscribe(EVENT);
      for (const node of stage.nodes)
        assert.deepEqual(await node.call('PUBSUB', 'NUMSUB', EVENT), [EVENT, 0]);
    });

    for (const pattern of ['*', '*:set']) {
      it(`come from every primary for the pattern ${pattern}`, async () => {
        const { client, heard } = await prepare(stage);
        await client.pSubscribe(pattern, (key, channel) => channel === EVENT && heard.push(key));
        await assertHearsEachOnce(stage, heard);
      });
    }

    it('come once for a key that is not text', async () => {
      const { client, heard, listener } = await prepare(stage);
      await client.subscribe(EVENT, listener);
      const key = Buffer.from([0xff, 0xfe]);
      await client.set(key, '');
      await client.publish(EVENT, key);
      await soon('both', () => heard.length >= 2);
      await assertHearsEachOnce(stage, heard);
    });

    it('leave the pattern * its ordinary messages, once each, whichever connection is lost', async () => {
      const { client, heard, listener } = await prepare(stage);
      await client.pSubscribe('*', listener);
      let count = 0;
      for (const { primary } of stage.shards) {
        await primary.call('CLIENT', 'KILL', 'TYPE', 'pubsub');
        const { length } = heard;
        await soon('more messages', async () => {
          await client.publish('news', String(count++));
          return heard.length > length + 3;
        });
      }
      assert.deepEqual(heard, [...new Set(heard)]);
    });

    it('do not wait for a frozen primary', async () => {
      const { client, heard, listener } = await prepare(stage);
      stage.shards[0].primary.freeze();
      await promptly(client.pSubscribe('*:set', listener));
      await untilHeard(stage, heard, stage.shards[1].key);
    });

    it('do not multiply the ordinary messages that the same subscriptions match', async () => {
      const { client, heard, listener } = await prepare(stage);
      await client.subscribe([EVENT, 'news'], listener);
      await client.pSubscribe('*', listener);
      for (const message of ['first', 'second']) {
        await client.publish('news', message);
        await soon('the message', () => heard.filter((each) => each === message).length >= 2);
      }
      assert.deepEqual(heard, ['first', 'first', 'second', 'second']);
    });
  });
});
