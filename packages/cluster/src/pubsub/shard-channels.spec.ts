import assert from 'node:assert/strict';
import { encode, PROTOCOLS, until, type TestCluster } from '@keyrail/test-utils';
import { keySlot } from 'keyrail';
import { connect, count, keyPerPrimary, otherPrimary, reset, sharedCluster } from '../testing/real';
import { KEYS, startScriptedCluster } from '../testing/scripted';

describe('subscriptions in a cluster', () => {
  let servers: TestCluster;
  let names: string[];
  const listed = async (what: string) =>
    (await Promise.all(servers.nodes.map((node) => node.call<string[]>('PUBSUB', what))))
      .flat()
      .sort();

  before(async () => (servers = await sharedCluster('redis-8.0')));
  beforeEach(async () => {
    await reset(servers);
    names = (await keyPerPrimary(servers, 'channel')).sort();
    await until(
      async () => (await listed('SHARDCHANNELS')).length + (await listed('CHANNELS')).length === 0,
    );
  });

  for (const RESP of PROTOCOLS) {
    describe(`RESP${RESP}`, () => {
      it('shares one connection for channels and patterns, which hears every node', async () => {
        const cluster = await connect(servers, { RESP });
        const heard: string[] = [];
        await cluster.subscribe(names, (message) => heard.push(message));
        await cluster.pSubscribe('channel:*', (message) => heard.push(message));
        assert.equal(cluster.stats().connections, 4);
        for (const node of servers.nodes) await node.call('PUBLISH', names[0], 'hello');
        await cluster.publish(names[1], 'hello');
        await until(() => heard.length === 8);
        await cluster.unsubscribe();
        assert.deepEqual(await listed('CHANNELS'), []);
      });

      it('subscribes to shard channels on their nodes, with one command per slot', async () => {
        const cluster = await connect(servers, { RESP });
        const heard: Buffer[] = [];
        const all = [...names, `{${names[0]}}2`];
        await cluster.sSubscribe(all, (message) => heard.push(message), true);
        assert.equal(await count(servers.nodes, 'cmdstat_ssubscribe'), 3);
        for (const name of all) assert.equal(await cluster.sPublish(name, Buffer.from([255])), 1);
        await until(() => heard.length === 4);
        assert.deepEqual(heard[0], Buffer.from([255]));
        await cluster.sUnsubscribe();
        assert.deepEqual(await listed('SHARDCHANNELS'), []);
        assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
      });

      it('lets the last call win, though the slot has moved', async () => {
        const cluster = await connect(servers, { RESP });
        await servers.moveSlots(keySlot('m'), await otherPrimary(servers, 'm'));
        const listener = () => {};
        await Promise.all([
          cluster.sSubscribe(['{m}kept', '{m}left'], listener),
          cluster.sUnsubscribe(['{m}kept', '{m}left']),
          cluster.sSubscribe('{m}kept', listener),
        ]);
        assert.deepEqual(await listed('SHARDCHANNELS'), ['{m}kept']);
      });

      it('comes back after its connections are cut', async () => {
        const cluster = await connect(servers, { RESP });
        const messages = cluster.messages({ channels: ['news'], shardChannels: names });
        const first = messages.next();
        const isSubscribed = async () =>
          (await listed('SHARDCHANNELS')).length === 3 && (await listed('CHANNELS')).length === 1;
        await until(isSubscribed);
        await cluster.sPublish(names[0], 'before');
        assert.equal((await first).value!.message, 'before');
        for (const node of servers.nodes) await node.call('CLIENT', 'KILL', 'TYPE', 'pubsub');
        await until(isSubscribed);
        await cluster.sPublish(names[1], 'after');
        assert.equal((await messages.next()).value!.message, 'after');
      });
    });
  }

  it('subscribes from a lease, until that ends', async () => {
    const cluster = await connect(servers);
    await cluster.executeIsolated(async (client) => {
      await client.subscribe('news', () => {});
      await client.sSubscribe(names, () => {});
      assert.deepEqual(await listed('SHARDCHANNELS'), names);
    });
    await until(
      async () => (await listed('SHARDCHANNELS')).length + (await listed('CHANNELS')).length === 0,
    );
  });

  it('rejects the shard channel that an ACL denies, and keeps the others', async () => {
    const rules = ['on', 'nopass', '+@all', '~*', 'resetchannels', `&${names[0]}`];
    for (const node of servers.nodes) await node.call('ACL', 'SETUSER', 'limited', ...rules);
    const cluster = await connect(servers, { defaults: { username: 'limited' } });
    await cluster.sSubscribe(names[0], () => {});
    await assert.rejects(
      cluster.sSubscribe(`{${names[0]}}2`, () => {}),
      { code: 'NOPERM' },
    );
    assert.deepEqual(await listed('SHARDCHANNELS'), [names[0]]);
  });

  it('keeps trying for a shard channel whose node is down for longer than offlineTimeout', async () => {
    const scripted = await startScriptedCluster();
    const cluster = await connect(scripted, { offlineTimeout: 300 });
    await until(() => cluster.sSubscribe(KEYS[1], () => {}).then(() => true));
    const before = scripted.count('SSUBSCRIBE');
    scripted.nodes[1].stop();
    for (let wait = 0; wait < 2; wait++) await assert.rejects(cluster.get(KEYS[1]));
    await scripted.nodes[1].accept();
    await until(() => scripted.count('SSUBSCRIBE') > before);
  });

  for (const fate of ['dies', 'leaves the cluster'] as const) {
    it(`moves the shared subscriber when its node ${fate}, with minimizeConnections too`, async () => {
      const scripted = await startScriptedCluster();
      for (const index of [0, 1, 2])
        scripted.scripts[index] = ([name, channel]) =>
          name === 'SUBSCRIBE' ? encode(['subscribe', channel, 1]) : undefined;
      const cluster = await connect(scripted, {
        minimizeConnections: true,
        topologyRefreshInterval: 100,
      });
      await cluster.subscribe('news', () => {});
      const node = scripted.nodes.find((it) => scripted.count('SUBSCRIBE', [it]))!;
      const others = scripted.nodes.filter((it) => it !== node);
      if (fate === 'dies') node.stop();
      else scripted.assign(...others);
      await until(() => scripted.count('SUBSCRIBE', others) === 1 && node.liveConnections === 0);
    });
  }
});
