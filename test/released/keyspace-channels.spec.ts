import assert from 'node:assert/strict';
import { cleanUp, startCluster, until } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';

describe("A cluster's subscriber to a keyspace channel", () => {
  let servers;
  before(async () => (servers = await startCluster({ config: ['notify-keyspace-events KE$'] })));

  async function listen(subscribe, name) {
    const cluster = await createCluster(servers.options).connect();
    cleanUp(() => cluster.destroy());
    const heard = [];
    await cluster[subscribe](name, (message) => heard.push(message));
    return { cluster, heard };
  }

  /** Each node's messages arrive in order, so no copy of an earlier one comes after all of these. */
  async function publishLast(channel, heard) {
    for (const [index, node] of servers.nodes.entries())
      await node.call('PUBLISH', channel, `last ${index}`);
    await until(() => servers.nodes.every((_, index) => heard.includes(`last ${index}`)));
    return servers.nodes.map((_, index) => `last ${index}`);
  }

  for (const [subscribe, name, channel] of [
    ['subscribe', '__keyspace@0__:key', '__keyspace@0__:key'],
    ['subscribe', '__keyevent@0__:expired', '__keyevent@0__:expired'],
    ['subscribe', '__keyspaces@home', '__keyspaces@home'],
    ['pSubscribe', '__keyspace@0__:*', '__keyspace@0__:key'],
    ['pSubscribe', '__key*', '__keyring'],
  ]) {
    it(`hears each publish() on ${channel} once, after ${subscribe}('${name}')`, async () => {
      const { cluster, heard } = await listen(subscribe, name);
      const messages = ['a', 'a', 'b', 'c', 'a'];
      for (const message of messages) await cluster.publish(channel, message);
      const last = await publishLast(channel, heard);
      await until(() => heard.length >= messages.length + last.length);
      assert.deepEqual(heard.sort(), [...messages, ...last].sort());
    });
  }

  it('hears the events of a key on both nodes while its slot migrates', async () => {
    const { heard } = await listen('subscribe', '__keyevent@0__:set');
    const source = await servers.primaryOf('key');
    const target = servers.nodes.find((node) => node !== source);
    await source.call('SET', 'key', '');
    const migration = await servers.beginMigration(await servers.slotOf('key'), target);
    await migration.moveKeys('key');
    await target.call('ASKING');
    await target.call('SET', 'key', '');
    await migration.finish();
    await target.call('SET', 'key', '');
    await until(() => heard.length >= 3);
    assert.deepEqual(heard, ['key', 'key', 'key']);
  });
});
