import assert from 'node:assert/strict';
import {
  eachFlavor,
  failureOf,
  freePort,
  readyClient,
  startProxy,
  startScriptedServer,
  startServer,
  until,
} from '@keyrail/test-utils';
import { eachKind, EVERY_KIND, WITH_DATABASES } from '../state/subjects';

const SET = "return redis.call('SET', KEYS[1], 'value')";

describe('A server that has become a replica', () => {
  eachFlavor(['redis-6.2', 'redis-8.8'], (flavor) => {
    for (const [form, write] of Object.entries({
      'a script': (client) => client.eval(SET, { keys: ['key'] }),
      'a transaction': (client) => client.multi().set('key', 'value').exec(),
      'a script in a transaction': (client) =>
        client
          .multi()
          .eval(SET, { keys: ['key'] })
          .exec(),
    })) {
      it(`is left for what its name stands for now, after ${form}`, async () => {
        const [demoted, promoted] = await Promise.all([1, 2].map(() => startServer({ flavor })));
        const proxy = await startProxy(demoted);
        const { client } = await readyClient({ url: proxy.url });
        await demoted.call('REPLICAOF', '127.0.0.1', await freePort());
        proxy.retarget(promoted);
        assert.match((await failureOf(write(client))).message, /READONLY/);
        await write(client);
        assert.equal(await promoted.call('GET', 'key'), 'value');
      });
    }
  });
});

describe('A subscription that is refused for now', () => {
  eachFlavor(['redis-8.8'], (flavor) => {
    it('is restored once the server has memory again', async () => {
      const server = await startServer({ flavor });
      const { client, errors } = await readyClient({
        url: server.url,
        socket: { reconnectStrategy: 5 },
      });
      const heard = [];
      await client.subscribe('news', (message) => heard.push(message));
      await server.call('CONFIG', 'SET', 'maxmemory', 1);
      await server.call('CLIENT', 'KILL', 'TYPE', 'pubsub');
      await until(() => errors.length > 1);
      await server.call('CONFIG', 'SET', 'maxmemory', 0);
      await until(async () => (await server.call('PUBLISH', 'news', 'back')) && heard.length);
    });
  });
});

describe('A token that has expired', () => {
  eachKind(WITH_DATABASES, [2, 3], (subject) => {
    async function expire() {
      await subject.server.call('ACL', 'SETUSER', 'app', 'reset', 'on', '>old', '~*', '+@all');
      const client = await subject.connect({ username: 'app', password: 'old' });
      await client.get('a');
      await subject.server.call('ACL', 'SETUSER', 'app', 'resetpass', '>fresh');
      subject.proxy.cut();
      await until(() => subject.errors.some((error: any) => error.code === 'WRONGPASS'));
      return client;
    }

    it('does not keep auth() with a fresh one from being tried', async () => {
      const client = await expire();
      const calls = [client.get('a'), client.auth('app', 'fresh'), client.get('b')];
      const [, ...later] = await Promise.allSettled(calls);
      assert.deepEqual(
        later.map((it: any) => it.value),
        ['OK', 'B'],
      );
    });

    it('has auth() with a wrong one rejected for that', async () => {
      const client = await expire();
      await assert.rejects(client.auth('app', 'wrong'), { code: 'WRONGPASS' });
    });
  });

  // A hosted service does this to a live connection. An open-source server never does.
  it('has the provider asked again when a live connection is told NOAUTH', async () => {
    const server = await startScriptedServer(([name], { commands }) =>
      name === 'INCR' && commands[0][1] === 'token 1'
        ? '-NOAUTH Authentication required.\r\n'
        : undefined,
    );
    let tokens = 0;
    const credentials = async () => ({ password: `token ${++tokens}` });
    const credentialsProvider = { type: 'async-credentials-provider', credentials };
    const { client } = await readyClient({ url: server.url, credentialsProvider });
    assert.deepEqual([await client.incr('n'), tokens], ['OK', 2]);
  });

  it('has a login from auth() repeated when a live connection is told NOAUTH', async () => {
    const server = await startScriptedServer(([name], { index }) =>
      name === 'INCR' && index === 0 ? '-NOAUTH Authentication required.\r\n' : undefined,
    );
    const { client } = await readyClient({ url: server.url });
    await client.auth({ password: 'secret' });
    await assert.rejects(client.incr('n'), { code: 'NOAUTH' });
    assert.equal(await client.incr('n'), 'OK');
  });

  for (const disableOfflineQueue of [false, true]) {
    it(`lets a program answer NOAUTH with a fresh token${disableOfflineQueue ? ', with no offline queue' : ''}`, async () => {
      let valid = 'old';
      const server = await startScriptedServer(([name, token], { commands }) => {
        if (name === 'AUTH') return token === valid ? undefined : '-WRONGPASS expired\r\n';
        const isSignedIn = commands.some((args) => args.join() === `AUTH,${valid}`);
        return isSignedIn ? undefined : '-NOAUTH Authentication required.\r\n';
      });
      const { client } = await readyClient({
        url: server.url,
        password: 'old',
        disableOfflineQueue,
      });
      valid = 'fresh';
      await assert.rejects(client.incr('n'), { code: 'NOAUTH' });
      await client.auth('fresh');
      assert.equal(await client.incr('n'), 'OK');
    });
  }

  it("is not taken on a script's word, which may have written", async () => {
    const server = await startServer({ password: 'secret' });
    const { client } = await readyClient({ url: server.url });
    const script = `redis.call('INCR', 'n') return { err = 'NOAUTH Authentication required.' }`;
    await assert.rejects(client.eval(script), { code: 'NOAUTH' });
    assert.equal(await client.get('n'), '1');
  });

  it('has a command rejected if a new login is of no help', async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'INCR' ? '-NOAUTH Authentication required.\r\n' : undefined,
    );
    const credentials = async () => ({ password: 'secret' });
    const credentialsProvider = { type: 'async-credentials-provider', credentials };
    const { client } = await readyClient({ url: server.url, credentialsProvider });
    await assert.rejects(client.incr('n'), { code: 'NOAUTH' });
  });
});

describe('A password that the server does not need', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    it('is refused, and the commands behind it run', async () => {
      const client = await subject.connect();
      const refused = failureOf(client.sendCommand(['AUTH', 'needless']));
      assert.equal(await client.get('a'), 'A');
      assert.match((await refused).message, /without any password configured/);
    });
  });
});
