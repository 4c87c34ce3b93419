import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import { cleanUp, failureOf, startCluster, until, type TestCluster } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';
import { beginLoading, configure, subscribersOf } from './conditions';
import { assertNeverRan, outcomeOf, PATIENCE, promptly } from './outcomes';
import { commands, ROUTES, WRITES } from './routes';
import {
  ALICE,
  BOB,
  eachKind,
  EVERY_KIND,
  inTheViews,
  SERVER_OPTIONS,
  WITH_DATABASES,
} from './subjects';

const WRONG = { username: 'bob', password: 'wrong' };

// Alice and Bob may each write only the keys that start with their name.
describe('The user of a command', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    const LOGINS = {
      'auth()': (client, user) => client.auth(user),
      'hello()': (client, user) => client.hello(2, { AUTH: user }),
    };

    for (const [login, logIn] of Object.entries(LOGINS)) {
      it(`is that of the ${login} before it, when nothing is awaited`, async () => {
        const client = await subject.connect(ALICE);
        const writeAs = (user: string) =>
          Object.entries(WRITES).map(([name, write]) =>
            outcomeOf(write(client, `${user}:${name}`)),
          );
        const writes = [...writeAs('alice'), outcomeOf(logIn(client, BOB)), ...writeAs('bob')];
        for (const write of writes) assert.ifError((await write).error);
      });

      it(`is nobody behind a refused ${login}, and then the old one`, async () => {
        const client = await subject.connect(ALICE);
        const refused = failureOf(logIn(client, WRONG));
        const behind = Object.values(WRITES).map((write) => outcomeOf(write(client, 'alice:key')));
        assert.equal((await refused).code, 'WRONGPASS');
        for (const write of behind) await assertNeverRan(write);
        assert.equal(await client.incr('alice:key'), 1);
      });

      it(`is not that of a later ${login} while the server is loading`, async () => {
        const client = await subject.connect(ALICE);
        const loading = await beginLoading(subject.server);
        const write = outcomeOf(client.incr('alice:key'));
        void outcomeOf(logIn(client, BOB));
        await loading.finishAfterRefusing('incr');
        assert.notEqual((await write).error?.code, 'NOPERM', 'It was sent as Bob');
      });
    }

    it('is nobody behind a HELLO for a protocol that the server lacks', async () => {
      const client = await subject.connect(ALICE);
      const refused = failureOf(client.sendCommand(['HELLO', '4', 'AUTH', 'bob', 'secret']));
      await assertNeverRan(outcomeOf(client.incr('alice:key')));
      await refused;
    });

    it('is the old one again, once an auth() that the server accepted times out', async () => {
      const client = await subject.connect(ALICE);
      await client.ping();
      subject.proxy.stall({ direction: 'toClient', openOnly: true });
      const failed = failureOf(client.withCommandOptions({ timeout: 100 }).auth(BOB));
      const behind = outcomeOf(client.incr('bob:key'));
      await failed;
      const later = outcomeOf(client.aclWhoAmI());
      subject.proxy.resume();
      assert.deepEqual(await later, { reply: 'alice' });
      await assertNeverRan(behind);
    });

    it('follows an AUTH that the program spells itself, on every connection', async () => {
      for (const [name, send] of Object.entries(ROUTES)) {
        const client = await subject.connect({ ...ALICE, commands });
        const isolated = client.withCommandOptions({ isolated: true });
        const users = () => Promise.all([client, client, isolated].map((via) => via.aclWhoAmI()));
        await users();
        const { error } = await outcomeOf(send(client, ['AUTH', 'bob', 'secret']));
        const expected = Array(3).fill(error ? 'alice' : 'bob');
        assert.deepEqual(await users(), expected, `Through ${name}: ${await users()}`);
        await subject.reconnect(client);
        assert.deepEqual(await until(users), expected, `Through ${name}, after a reconnect`);
        client.destroy();
      }
    });
  });
});

describe('An auth() after connect()', () => {
  const USES: Record<string, (client) => Promise<unknown>> = {
    'subscribe()': (client) => client.subscribe('news', () => {}),
    'pSubscribe()': (client) => client.pSubscribe('news:*', () => {}),
    'sSubscribe()': (client) => client.sSubscribe('news', () => {}),
    'monitor()': (client) => client.monitor(() => {}),
    'a blocking command': (client) => client.blPop('list', 0.01),
    'executeIsolated()': (client) => client.executeIsolated((own) => own.get('a')),
    'a subscription in executeIsolated()': (client) =>
      client.executeIsolated((own) => own.subscribe('news', () => {})),
    'getStream()': async (client) => (await client.getStream('a')).toArray(),
  };

  eachKind(WITH_DATABASES, [2, 3], (subject) => {
    beforeEach(() => configure(subject.server, 'requirepass', 'secret'));

    for (const [name, use] of Object.entries(USES)) {
      it(`holds for ${name}, awaited or not`, async () => {
        for (const awaited of [true, false]) {
          const client = await subject.connect();
          const loggedIn = client.auth('secret');
          if (awaited) await loggedIn;
          await promptly(Promise.all([loggedIn, use(client)]));
          assert.equal(await promptly(client.get('a')), 'A');
        }
      });
    }

    it('holds for the connections that were refused before it', async () => {
      const client = await subject.connect({ pool: { minimum: 2 } });
      const uses = [USES['subscribe()'], USES['a blocking command'], USES['executeIsolated()']];
      for (const use of uses) assert.equal((await outcomeOf(use(client))).error?.code, 'NOAUTH');
      await client.auth('secret');
      for (const use of uses) await promptly(use(client));
    });

    it('holds for a subscription after a reconnect', async () => {
      const client = await subject.connect();
      const heard: string[] = [];
      await client.auth('secret');
      await client.subscribe('news', (message) => heard.push(message));
      await subject.reconnect(client);
      await until(async () => (await subject.server.call('PUBLISH', 'news', 'hi')) && heard[0]);
    });
  });

  eachKind(EVERY_KIND, [2, 3], (subject) => {
    it('holds for a new subscription of a client that has one already', async () => {
      const { server } = subject;
      await server.call('ACL', 'SETUSER', 'local', 'on', '>secret', '+@all', '&local');
      const client = await subject.connect({ username: 'local', password: 'secret' });
      await client.subscribe('local', () => {});
      await client.auth(BOB);
      await promptly(client.subscribe('world', () => {}));
      await until(async () => (await subscribersOf(server, 'local')) === 1, PATIENCE);
    });
  });

  describe('on a cluster of several nodes', () => {
    let servers: TestCluster;
    before(async () => {
      servers = await startCluster({ ...SERVER_OPTIONS, primaries: 2 });
    });

    async function connect() {
      const cluster = createCluster({ ...servers.options, defaults: ALICE });
      cleanUp(() => cluster.destroy());
      const keysOf = (user) => Promise.all(servers.nodes.map((node) => servers.keyOn(node, user)));
      await cluster.on('error', () => {}).connect();
      return { cluster, alices: await keysOf('alice:'), bobs: await keysOf('bob:') };
    }

    it('holds on every node and connection, and only from its call on', async () => {
      const { cluster, alices, bobs } = await connect();
      const writeAll = (keys: string[]) =>
        keys.flatMap((key) => Object.values(WRITES).map((write) => write(cluster, key)));
      await promptly(Promise.all([...writeAll(alices), cluster.auth(BOB), ...writeAll(bobs)]));
    });

    it('holds for subscriptions, when it is not awaited', async () => {
      const { cluster, bobs } = await connect();
      const shards = bobs.map((name) => () => cluster.sSubscribe(name, () => {}));
      const calls = [() => cluster.auth(BOB), () => cluster.subscribe('news', () => {}), ...shards];
      await promptly(Promise.all(calls.map((call) => call())));
      const clients = (await Promise.all(servers.nodes.map((node) => node.clients()))).flat();
      const users = clients.filter(({ flags }) => flags.includes('P')).map(({ user }) => user);
      assert.deepEqual([...new Set(users)], ['bob']);
    });

    it('holds on no node if one of them refuses it', async () => {
      const { cluster, alices } = await connect();
      await servers.nodes[0].call('ACL', 'SETUSER', 'half', 'on', '>secret', '+@all');
      for (const key of alices) await cluster.incr(key);
      await failureOf(cluster.auth({ username: 'half', password: 'secret' }));
      for (const key of alices) await promptly(cluster.incr(key));
    });
  });

  inTheViews((subject) => {
    beforeEach(() => configure(subject.server, 'requirepass', 'secret'));

    it('holds for a subscription of ioredis', async () => {
      const redis = subject.ioredis();
      await promptly(Promise.all([redis.auth('secret'), redis.subscribe('news')]));
    });

    it('holds for a subscription of node_redis', async () => {
      const client = subject.legacy();
      const call = (name: string, ...args) => promisify(client[name]).call(client, ...args);
      await promptly(Promise.all([call('auth', 'secret'), call('subscribe', 'news')]));
    });
  });
});
