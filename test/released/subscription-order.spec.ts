import assert from 'node:assert/strict';
import { PROTOCOLS, readyClient, startServer, until } from '@keyrail/test-utils';
import { eachKind, WITH_ONE_CONNECTION } from '../state/subjects';

const ignore = () => {};

describe('A command after a subscription that was not awaited', () => {
  eachKind(WITH_ONE_CONNECTION, PROTOCOLS, (subject) => {
    /** A client that has its connection for commands, so that only a subscription has to wait. */
    async function connect() {
      const client = await subject.connect();
      await client.ping();
      return client;
    }

    for (const [subscribe, unsubscribe, publish] of [
      ['subscribe', 'unsubscribe', 'publish'],
      ['pSubscribe', 'pUnsubscribe', 'publish'],
      ['sSubscribe', 'sUnsubscribe', 'sPublish'],
    ]) {
      it(`runs after ${subscribe}, and after ${unsubscribe}`, async () => {
        const client = await connect();
        const heard = [];
        // The first opens the subscriber's connection, and the others find it open.
        for (const name of ['first', 'second', 'third']) {
          const subscribed = client[subscribe](name, (message) => heard.push(message));
          assert.equal(await client[publish](name, name), 1);
          await subscribed;
          await until(() => heard.includes(name));
          const left = client[unsubscribe](name);
          assert.equal(await client[publish](name, 'too late'), 0);
          await left;
        }
        assert.deepEqual(heard, ['first', 'second', 'third']);
      });
    }

    for (const [form, publish] of Object.entries({
      'a transaction': async (client) => (await client.multi().publish('news', 'x').exec())[0],
      'a pipeline': async (client) => (await client.pipeline().publish('news', 'x').exec())[0],
      'a raw command': (client) => client.sendCommand(['PUBLISH', 'news', 'x']),
      'a script': (client) => client.eval("return redis.call('PUBLISH', 'news', 'x')"),
    })) {
      it(`runs after it as ${form}`, async () => {
        const client = await connect();
        const subscribed = client.subscribe('news', ignore);
        assert.equal(await publish(client), 1);
        await subscribed;
      });
    }

    it('is heard by messages()', async () => {
      const client = await connect();
      const messages = client.messages({ channels: 'news' });
      assert.equal(await client.publish('news', 'hello'), 1);
      assert.deepEqual((await messages.next()).value, { channel: 'news', message: 'hello' });
    });

    it('runs after it while the client is still connecting', async () => {
      const client = subject.create();
      const calls = [
        client.connect(),
        client.subscribe('news', ignore),
        client.publish('news', 'x'),
      ];
      assert.equal((await Promise.all(calls))[2], 1);
    });

    it('runs although the subscription is refused', async () => {
      await subject.server.call('ACL', 'SETUSER', 'deaf', 'on', '>secret', '~*', '+@all');
      const client = await subject.connect({ username: 'deaf', password: 'secret' });
      const refused = assert.rejects(client.subscribe('news', ignore), { code: 'NOPERM' });
      assert.equal(await client.get('a'), 'A');
      await refused;
    });

    it('waits, after a reconnect, until the subscriptions are restored', async () => {
      let delays = [];
      const reconnectStrategy = () => delays.shift() ?? 1;
      const client = await subject.connect({ socket: { reconnectStrategy } });
      const heard = [];
      await client.ping();
      await client.subscribe('news', (message) => heard.push(message));
      // Of two connections, each is the later one once.
      for (const round of [
        [20, 150],
        [150, 20],
      ]) {
        delays = [...round];
        subject.proxy.cut();
        while (delays.length === 2) await new Promise(setImmediate);
        assert.equal(await client.publish('news', String(round)), 1);
        await until(() => heard.includes(String(round)));
      }
    });
  });
});

describe('A subscriber that pauses for long between attempts', () => {
  it('tries at once when the commands have a connection again', async () => {
    const server = await startServer();
    const delays = [60_000, 1];
    const socket = { reconnectStrategy: () => delays.shift() };
    const { client } = await readyClient({ url: server.url, socket });
    await client.ping();
    await client.subscribe('news', () => {});
    for (const type of ['pubsub', 'normal']) {
      const { length } = delays;
      await server.call('CLIENT', 'KILL', 'TYPE', type);
      await until(() => delays.length < length);
    }
    assert.equal(await client.publish('news', 'back'), 1);
  });
});

describe('A subscription after a command that was not awaited', () => {
  eachKind(WITH_ONE_CONNECTION, [3], (subject) => {
    it('ends only after the message that was published before', async () => {
      const client = await subject.connect();
      await client.ping();
      await client.subscribe('news', ignore);
      const calls = [client.publish('news', 'last'), client.unsubscribe('news')];
      assert.equal((await Promise.all(calls))[0], 1);
    });

    it('does not hear what was published before it', async () => {
      const client = await subject.connect();
      await client.ping();
      await client.subscribe('other', ignore);
      // It keeps the commands behind it waiting, and no other connection.
      const held = client.wait(9, 50);
      const calls = [client.publish('news', 'early'), client.subscribe('news', ignore), held];
      assert.equal((await Promise.all(calls))[0], 0);
    });
  });
});
