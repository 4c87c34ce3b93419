import assert from 'node:assert/strict';
import { format, inspect } from 'node:util';
import { cleanUp, PROTOCOLS, startCluster, until, type TestCluster } from '@keyrail/test-utils';
import { connect, failureOf, keyPerPrimary } from './testing/real';

const PASSWORD = 'open-sesame';

describe('a cluster with a password and TLS', () => {
  let servers: TestCluster;
  let keys: string[];
  let socket: { tls: true; ca: string };
  let root: { host: string; port: number };
  before(async () => {
    const users = { alice: 'on >rabbit-hole ~* &* +@all' };
    servers = await startCluster({
      primaries: 2,
      password: PASSWORD,
      tls: true,
      users,
      nodeTimeout: 15_000,
    });
    keys = await keyPerPrimary(servers);
    socket = { tls: true, ca: servers.nodes[0].tls!.ca };
    root = { host: servers.nodes[0].host, port: servers.nodes[0].port };
  });
  after(() => servers.stop());

  for (const RESP of PROTOCOLS) {
    it(`uses defaults for every kind of connection (RESP${RESP})`, async () => {
      const cluster = await connect(servers, { RESP, rootNodes: [{ socket: root }] });
      const heard: string[] = [];
      await cluster.subscribe('news', (message) => heard.push(message));
      await cluster.sSubscribe(keys, (message) => heard.push(message));
      await cluster.publish('news', 'hello');
      for (const key of keys) {
        await cluster.sPublish(key, 'hello');
        assert.equal(await cluster.blPop(key, 0.001), null);
      }
      await until(() => heard.length === 3);
    });

    it(`keeps a root's password for that root, and points to defaults (RESP${RESP})`, async () => {
      const rootNodes = [{ socket: root, password: PASSWORD }];
      const cluster = await connect({ options: { RESP, rootNodes, defaults: { socket } } });
      assert.equal(await cluster.get(keys[0]), null);
      await assert.rejects(cluster.get(keys[1]), /NOAUTH.*in defaults$/);

      const copy = cluster.masters[0].client!.duplicate();
      cleanUp(() => copy.destroy());
      assert.equal(await (await copy.connect()).get(keys[0]), null);
    });
  }

  it('tries a fresh token when the old one has expired and every socket is lost', async () => {
    const setToken = (token: string) =>
      Promise.all(
        servers.nodes.map((node) =>
          node.call('ACL', 'SETUSER', 'bob', 'reset', 'on', `>${token}`, '~*', '+@all'),
        ),
      );
    await setToken('old');
    const cluster = await connect(servers);
    await cluster.auth({ username: 'bob', password: 'old' });
    await setToken('fresh');
    for (const node of servers.nodes) await node.call('CLIENT', 'KILL', 'USER', 'bob');
    await until(() => !cluster.isReady);
    await assert.rejects(cluster.auth({ username: 'bob', password: 'wrong' }), /WRONGPASS/);
    await cluster.auth({ username: 'bob', password: 'fresh' });
    assert.deepEqual(await cluster.mGet(keys), [null, null]);
  });

  it("keeps a root's TLS for that root, and points to defaults", async () => {
    const options = {
      rootNodes: [{ socket: { ...root, ...socket } }],
      defaults: { password: PASSWORD },
    };
    const cluster = await connect({ options }, { offlineTimeout: 1500 });
    assert.equal(await cluster.get(keys[0]), null);
    await assert.rejects(cluster.get(keys[1]), /in defaults$/);
  });

  it('rejects at once for a wrong password, and shows it nowhere', async () => {
    const patient = { offlineTimeout: 60_000, defaults: { password: 'wrong-sesame' } };
    const atRoot = await failureOf(connect(servers, { ...patient, rootNodes: [{ socket: root }] }));
    const cluster = await connect(servers, { ...patient, rootNodes: [servers.nodes[0].url] });
    for (const error of [atRoot, await failureOf(cluster.get(keys[1]))]) {
      assert.match(error.message, /WRONGPASS/);
      assert.doesNotMatch(inspect(error, { depth: null, showHidden: true }), /sesame/);
    }
  });

  it('shows no password when it, its nodes or their clients are printed', async () => {
    const cluster = await connect(servers);
    const [node] = cluster.masters;
    for (const value of [
      cluster,
      cluster.masters,
      cluster.slots[0],
      node.client,
      cluster.multi(),
      cluster.pipeline(),
    ])
      assert.doesNotMatch(format('%o %s', value, inspect(value, { depth: null })), /sesame/);
    assert.doesNotMatch(JSON.stringify(cluster.masters), /sesame/);
  });

  it('asks a credentials provider for every connection', async () => {
    const credentials = async () => ({ username: 'alice', password: 'rabbit-hole' });
    const defaults = {
      socket,
      credentialsProvider: { type: 'async-credentials-provider' as const, credentials },
    };
    const cluster = await connect({ options: { rootNodes: [{ socket: root }], defaults } });
    for (const key of keys)
      assert.equal(await cluster.sendCommand(key, false, ['ACL', 'WHOAMI']), 'alice');
  });

  it('sends auth() to every node, and again on every new connection', async () => {
    const cluster = await connect(servers, { defaults: { name: 'replayed' } });
    await cluster.auth({ username: 'alice', password: 'rabbit-hole' });
    for (const node of servers.nodes) await node.call('CLIENT', 'KILL', 'USER', 'alice');
    await until(() => cluster.stats().reconnects === 2);
    for (const key of keys)
      assert.match(
        await cluster.sendCommand<string>(key, false, ['CLIENT', 'INFO']),
        /name=replayed.*user=alice/,
      );
  });
});
