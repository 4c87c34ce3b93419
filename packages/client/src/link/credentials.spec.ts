import { cleanUp, PROTOCOLS, startProxy, startServer, until } from '@keyrail/test-utils';
import { createClient, createClientPool } from 'keyrail';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';

const as = (username) => ({ username, password: `${username}-secret` });
const asked = (credentials) => ({ type: 'async-credentials-provider', credentials });

function streaming(current, extra = {}) {
  const listeners = new Set();
  return {
    type: 'streaming-credentials-provider',
    listeners,
    async subscribe(listener) {
      listeners.add(listener);
      return [current, { dispose: () => listeners.delete(listener) }];
    },
    push(next) {
      current = next;
      for (const listener of listeners) listener.onNext(next);
    },
    ...extra,
  };
}

describe('credentialsProvider', () => {
  let server, errors;
  const addUser = (name) =>
    server.call('ACL', 'SETUSER', name, 'reset', 'on', `>${name}-secret`, '~*', '&*', '+@all');
  before(async () => {
    server = await startServer({ password: 'root-secret' });
    for (const name of ['ann', 'bob', 'cy']) await addUser(name);
  });
  beforeEach(() => {
    errors = [];
    return server.call('FLUSHALL');
  });

  function create(credentialsProvider, options = {}, factory = createClient) {
    const { host, port } = options.via ?? server;
    const socket = { host, port, ...options.socket };
    const client = factory({ credentialsProvider, ...options, socket });
    cleanUp(() => client.destroy());
    return client.on('error', (error) => errors.push(error));
  }
  const becomes = (client, name) => until(async () => (await client.aclWhoAmI()) === name);

  it('must be one of the two kinds', () => {
    for (const provider of [() => {}, {}, { type: 'streaming-credentials-provider' }]) {
      assert.throws(() => create(provider), { message: /option credentialsProvider/ });
    }
  });

  it('is asked anew for every connection, and wins over a password', async () => {
    const users = ['ann', 'bob', 'cy'];
    const provider = asked(async () => as(users.shift()));
    const client = await create(provider, { password: 'wrong' }).connect();
    assert.equal(await client.aclWhoAmI(), 'ann');
    assert.equal(await client.executeIsolated((own) => own.aclWhoAmI()), 'bob');
    await server.call('CLIENT', 'KILL', 'USER', 'ann');
    await becomes(client, 'cy');
  });

  it('may give a password alone, or nothing', async () => {
    const client = await create(asked(async () => ({ password: 'root-secret' }))).connect();
    assert.equal(await client.aclWhoAmI(), 'default');
    const own = await create(
      asked(async () => ({})),
      as('ann'),
    ).connect();
    assert.equal(await own.aclWhoAmI(), 'ann');
  });

  it('makes connect() reject at once if what it gives is wrong', async () => {
    const provider = streaming({ username: 'ann', password: 'wrong-secret' });
    const error = await create(provider, { offlineTimeout: 0 })
      .connect()
      .catch((error) => error);
    assert.equal(error.code, 'WRONGPASS');
    assert.doesNotMatch(inspect(error), /wrong-secret/);
    assert.equal(provider.listeners.size, 0);
  });

  for (const given of [undefined, 'a-secret', { password: { token: 'a-secret' } }]) {
    it(`is named in the error if it gives ${inspect(given)}`, async () => {
      const stream = streaming(given);
      for (const provider of [asked(async () => given), stream]) {
        const client = create(provider, { socket: { reconnectStrategy: false } });
        await assert.rejects(client.connect(), {
          message: 'The option credentialsProvider must give { username, password } as strings',
        });
      }
      assert.equal(stream.listeners.size, 0);
    });
  }

  for (const [kind, toProvider] of Object.entries({
    async: asked,
    streaming: (give) =>
      streaming(null, { subscribe: async () => [await give(), { dispose() {} }] }),
  })) {
    it(`(${kind}) fails one attempt if it throws or hangs, and is asked again`, async () => {
      const turns = [
        () => assert.fail('No token'),
        () => new Promise(() => {}),
        async () => as('ann'),
      ];
      const provider = toProvider(() => (turns.length > 1 ? turns.shift() : turns[0])());
      const client = create(provider, { socket: { connectTimeout: 200 } });
      const [, name] = await Promise.all([client.connect(), client.aclWhoAmI()]);
      assert.equal(name, 'ann');
      assert.deepEqual([errors[0].message, errors[1].code], ['No token', 'CONNECTION_TIMEOUT']);
    });

    it(`(${kind}) is the cause when connect() gives up`, async () => {
      const client = create(
        toProvider(() => assert.fail('No token')),
        { offlineTimeout: 100 },
      );
      await assert.rejects(client.connect(), { code: 'CLIENT_OFFLINE', message: /No token/ });
    });
  }

  it('is let go, and opens no socket, if it answers after the client was destroyed', async () => {
    const proxy = await startProxy(server);
    let answer;
    let disposed = 0;
    const subscribe = () => new Promise((resolve) => (answer = resolve));
    const client = create(streaming(null, { subscribe }), { via: proxy });
    const connecting = client.connect();
    await until(() => answer);
    client.destroy();
    await assert.rejects(connecting, { code: 'DISCONNECTS_CLIENT' });
    answer([as('ann'), { dispose: () => disposed++ }]);
    await until(() => disposed);
    assert.deepEqual([disposed, proxy.totalConnections], [1, 0]);
  });

  it('has one subscription for each connection, and is not heard once that ends', async () => {
    const provider = streaming(as('ann'));
    const client = await create(provider).connect();
    const [first] = provider.listeners;
    await server.call('CLIENT', 'KILL', 'USER', 'ann');
    await until(() => client.stats().reconnects === 1);
    errors.length = 0;
    first.onNext(as('bob'));
    first.onError(new Error('Too late'));
    await client.blPop('list', 0.01);
    assert.deepEqual([await client.aclWhoAmI(), errors, provider.listeners.size], ['ann', [], 2]);
    await client.close();
    assert.equal(provider.listeners.size, 0);
  });

  it('has its errors reported: of its stream, of a refused token and of dispose()', async () => {
    let listener;
    const dispose = () => assert.fail('Cannot dispose');
    const subscribe = async (given) => ((listener = given), [as('ann'), { dispose }]);
    const client = await create(streaming(null, { subscribe })).connect();
    listener.onError(new Error('No token'));
    listener.onNext({ password: 5 });
    listener.onNext({ username: 'bob', password: 'wrong' });
    await until(() => errors.length === 3);
    assert.equal(await client.aclWhoAmI(), 'ann');
    client.destroy();
    assert.match(errors.join('\n'), /No token\n.*must give.*\n.*WRONGPASS.*\n.*Cannot dispose/);
  });

  it('hears of a refused token in onReAuthenticationError, which may throw', async () => {
    const provider = streaming(as('ann'), {
      onReAuthenticationError: (error) => assert.fail(`Heard ${error.code}`),
    });
    await create(provider).connect();
    provider.push({ username: 'bob', password: 'wrong' });
    await until(() => errors.length > 0);
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['Heard WRONGPASS'],
    );
  });

  it('is taken at its newest if it streams while it is being subscribed to', async () => {
    const subscribe = async ({ onNext }) => (onNext(as('bob')), [as('ann'), { dispose() {} }]);
    const client = await create(streaming(null, { subscribe })).connect();
    assert.equal(await client.aclWhoAmI(), 'bob');
  });

  it('is taken at its newest if it streams during the handshake', async () => {
    const proxy = await startProxy(server);
    const provider = streaming(as('ann'));
    proxy.stall({ direction: 'toClient' });
    const connecting = create(provider, { via: proxy }).connect();
    await until(() => proxy.commands.length > 0);
    provider.push(as('bob'));
    proxy.resume();
    assert.equal(await (await connecting).aclWhoAmI(), 'bob');
  });

  it('is taken at its newest if it streams while subscriptions are restored', async () => {
    const proxy = await startProxy(server);
    const provider = streaming(as('ann'));
    const client = await create(provider, { via: proxy, RESP: 3 }).connect();
    await client.subscribe('news', () => {});
    // It never cuts: it is a way to act just as the command passes.
    void proxy.cutBeforeCommand(
      ([name]) => (name === 'SUBSCRIBE' && provider.push(as('bob')), false),
    );
    proxy.cut();
    await becomes(client, 'bob');
  });

  it('does not have an outdated token sent on the next connection', async () => {
    const proxy = await startProxy(server);
    const provider = streaming(as('ann'));
    const client = await create(provider, { via: proxy }).connect();
    await proxy.refuse();
    const cut = proxy.cutAfterCommand('AUTH');
    provider.push(as('bob'));
    await cut;
    await until(() => provider.listeners.size === 0);
    provider.push(as('cy'));
    await proxy.accept();
    assert.equal(await client.aclWhoAmI(), 'cy');
  });

  it('has a token sent even when the queue is full', async () => {
    const provider = streaming(as('ann'));
    const client = await create(provider, { commandsQueueMaxLength: 1 }).connect();
    const filler = client.ping();
    provider.push(as('bob'));
    await filler;
    await becomes(client, 'bob');
  });

  it('waits for the end of a bare MULTI, and leaves a WATCH in force', async () => {
    const provider = streaming(as('ann'));
    const client = await create(provider).connect();
    await client.sendCommand(['MULTI']);
    provider.push(as('bob'));
    await client.incr('n');
    assert.deepEqual(await client.sendCommand(['EXEC']), [1]);
    await client.watch('n');
    provider.push(as('cy'));
    await becomes(client, 'cy');
    await server.call('INCR', 'n');
    await assert.rejects(client.multi().incr('n').exec(), { code: 'WATCH' });
    assert.deepEqual(errors, []);
  });

  for (const RESP of PROTOCOLS) {
    it(`keeps a subscriber going when its user is deleted, on RESP${RESP}`, async () => {
      await addUser('brief');
      const provider = streaming(as('brief'));
      const client = await create(provider, { RESP }).connect();
      const heard = [];
      await client.ping();
      await client.subscribe('news', (message) => heard.push(message));
      provider.push(as('bob'));
      await becomes(client, 'bob');
      assert.deepEqual(errors, []);
      await server.call('ACL', 'DELUSER', 'brief');
      await until(() => server.call('PUBLISH', 'news', 'still here'));
      await until(() => heard.length > 0);
      assert.equal(client.stats().reconnects, RESP === 2 ? 1 : 0);
    });

    for (const factory of [createClient, createClientPool]) {
      it(`rotates under load with no failed command: ${factory.name}, RESP${RESP}`, async () => {
        await addUser('app');
        const provider = streaming(as('app'));
        const client = await create(provider, { RESP }, factory).connect();
        let running = true;
        let rounds = 0;
        cleanUp(() => (running = false));
        const works = [
          (key) => client.incr(key),
          (key) =>
            client
              .multi()
              .incr(key)
              .exec()
              .then(([n]) => n),
          (key) =>
            client
              .pipeline()
              .get(key)
              .incr(key)
              .exec()
              .then(([, n]) => n),
          (key) => client.executeIsolated((own) => own.incr(key)),
        ];
        const load = Promise.all(
          [...works, ...works].map(async (work, key) => {
            for (let n = 1; running; n++, rounds++) assert.equal(await work(key), n);
          }),
        );

        let password = 'app-secret';
        for (let turn = 0; turn < 5; turn++) {
          const [old, target] = [password, rounds + 40];
          await server.call('ACL', 'SETUSER', 'app', `>${(password = `token-${turn}`)}`);
          provider.push({ username: 'app', password });
          await Promise.race([load, until(() => rounds > target)]);
          await server.call('ACL', 'SETUSER', 'app', `<${old}`);
        }
        // Only a connection that has authenticated again outlives its first user.
        provider.push(as('bob'));
        await until(async () => (await server.clients()).every(({ user }) => user !== 'app'));
        await server.call('ACL', 'DELUSER', 'app');
        running = false;
        await load;
        assert.deepEqual([errors, client.stats().reconnects], [[], 0]);
      });
    }
  }
});
