import assert from 'node:assert/strict';
import {
  PROTOCOLS,
  readyClient,
  runProgram,
  sharedServer,
  startProxy,
  startScriptedServer,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';

const DISCONNECTED = 'DISCONNECTS_CLIENT';

for (const RESP of PROTOCOLS) {
  describe(`closing, on RESP${RESP}`, () => {
    async function behindProxy(options = {}) {
      const server = await sharedServer();
      await server.call('FLUSHALL');
      const proxy = await startProxy(server);
      return { server, proxy, ...(await readyClient({ url: proxy.url, RESP, ...options })) };
    }

    for (const way of ['close', 'quit', 'QUIT', Symbol.asyncDispose] as const) {
      it(`by ${String(way)} lets pending commands finish, and takes no more`, async () => {
        const { client, proxy, events } = await behindProxy();
        const pending = Promise.all([client.incr('n'), client.multi().incr('n').exec()]);
        const closing = client[way]();
        await unanswered(client.incr('n'), 'CLIENT_CLOSED', false);
        assert.equal(await closing, way === 'quit' || way === 'QUIT' ? 'OK' : undefined);
        assert.deepEqual(await pending, [1, [2]]);
        assert.deepEqual(events, ['connect', 'ready', 'end']);
        await until(() => proxy.liveConnections === 0);
        assert.equal(await (await client.connect()).get('n'), '2');
      });
    }

    for (const way of ['destroy', 'disconnect'] as const) {
      it(`by ${way} rejects pending commands, and says which may have run`, async () => {
        const { client, proxy } = await behindProxy();
        proxy.stall();
        const sent = unanswered(client.incr('n'), DISCONNECTED, true);
        await until(() => client.stats().inFlight);
        const waiting = unanswered(client.incr('n'), DISCONNECTED, false);
        void client[way]();
        assert.equal(client.status, 'closed');
        for (const { message } of await Promise.all([sent, waiting])) {
          assert.equal(message, 'Disconnects client');
        }
      });
    }

    it('waits no longer than its timeout, or a destroy()', async () => {
      for (const timeout of [20, 60_000]) {
        const { client, proxy } = await behindProxy();
        proxy.stall();
        const pending = unanswered(client.get('n'), DISCONNECTED, true);
        const closing = Promise.all([client.close({ timeout }), client.close()]);
        await until(() => client.stats().waiting === 0);
        if (timeout > 20) client.destroy();
        await Promise.all([closing, pending]);
      }
    });

    it('lets waiting commands finish if the server comes back in time', async () => {
      const { client, proxy, events } = await behindProxy();
      proxy.stop();
      await until(() => !client.isReady);
      const [pending, closing] = [client.incr('n'), client.close()];
      await proxy.accept();
      assert.deepEqual(await Promise.all([pending, closing]), [1, undefined]);
      assert.equal(events.lastIndexOf('ready'), 1);
    });

    for (const isolateBlocking of [true, false]) {
      it(`does not wait for a blocked command (isolateBlocking: ${isolateBlocking})`, async () => {
        const { client, server } = await behindProxy({ isolateBlocking });
        const before = client.incr('n');
        const blocked = unanswered(client.blPop('list', 0), DISCONNECTED, true);
        await until(async () => (await server.info('clients')).blocked_clients === '1');
        await client.close({ timeout: 60_000 });
        assert.deepEqual([await before, (await blocked).message], [1, 'Disconnects client']);
        await until(async () => (await server.info('clients')).blocked_clients === '0');
      });
    }

    it('and connecting again, many times over, leaves one live socket', async () => {
      const { client, proxy } = await behindProxy();
      const attempts = [];
      for (let round = 0; round < 40; round++) {
        client.destroy();
        attempts.push(client.connect().catch(({ code }) => assert.equal(code, DISCONNECTED)));
        for (let turn = 0; turn < round % 5; turn++) await new Promise(setImmediate);
      }
      await Promise.all(attempts);
      assert.equal(await client.ping(), 'PONG');
      await until(() => proxy.liveConnections === 1);
      assert.equal(client.stats().connections, 1);
    });

    it('in any state settles every promise, and the process exits by itself', async () => {
      const server = await sharedServer();
      const mute = await startScriptedServer(() => null);
      const down = await startScriptedServer();
      const loading = await startScriptedServer(() => '-LOADING Redis is loading\r\n');
      const deaf = await startScriptedServer(([name]) => (name === 'GET' ? null : undefined));
      down.refuse();
      const { code, stdout, stderr } = await runProgram(`
        import { connect } from 'node:net';
        import { createClient } from 'keyrail';
        const event = (client, name) => new Promise((resolve) => client.once(name, resolve));
        const until = async (condition) => {
          while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
        };
        const inside = (name) => (client, keep, close) => {
          client.once(name, () => keep(close()));
          return event(client, 'end');
        };
        const firstOnly = () => {
          let count = 0;
          return () => connect(count++ ? ${down.port} : ${server.port}, '${server.host}');
        };
        const states = {
          connecting: ['${server.url}', () => {}],
          handshake: ['${mute.url}', (client) => event(client, 'connect')],
          loading: ['${loading.url}', (client) => event(client, 'connect')],
          backingOff: ['${down.url}', (client) => event(client, 'reconnecting')],
          ready: ['${server.url}', (client) => client.ping()],
          awaitingReply: ['${deaf.url}', (client, keep) => {
            keep(client.withCommandOptions({ timeout: 60_000 }).get('key'));
            return until(() => client.stats().inFlight);
          }],
          blocked: ['${server.url}', (client, keep) => {
            keep(client.blPop('never', 0));
            return until(() => client.stats().connections === 2);
          }],
          subscribed: ['${server.url}', async (client) => {
            await client.ping();
            await client.subscribe('news', () => {});
          }],
          poolFailing: ['${server.url}', async (client, keep) => {
            await client.ping();
            keep(client.blPop('never', 0));
            await new Promise((resolve) => setTimeout(resolve, 20));
          }, firstOnly],
          inConnect: ['${server.url}', inside('connect')],
          inReady: ['${server.url}', inside('ready')],
          inError: ['${down.url}', inside('error')],
          inReconnecting: ['${down.url}', inside('reconnecting')],
        };
        const runs = Object.values(states).flatMap(([url, reach, makeConnector]) =>
          ['close', 'destroy'].map(async (way) => {
            const long = 60_000;
            const socket = { reconnectStrategy: long, connectTimeout: long, connector: makeConnector?.() };
            const options = { url, socket, RESP: ${RESP}, offlineTimeout: long, pingInterval: long };
            const client = createClient(options).on('error', () => {});
            const outcomes = [];
            const keep = (promise) => outcomes.push(Promise.allSettled([promise]));
            const close = () => client[way]({ timeout: 50 });
            keep(client.connect());
            keep(client.ping());
            await reach(client, keep, close);
            await close();
            await Promise.all(outcomes);
            return client.status;
          }),
        );
        console.log((await Promise.all(runs)).join());`);
      assert.deepEqual([code, stderr], [0, '']);
      assert.equal(stdout.trim(), Array(26).fill('closed').join());
    });
  });
}

describe('closing', () => {
  it('a closed client is harmless', async () => {
    const { url } = await startScriptedServer();
    const { client, events } = watchedClient({ url });
    await client.close();
    client.destroy();
    assert.deepEqual(events, []);
  });

  it('refuses a timeout that is no time, and stays open', async () => {
    const { client } = await readyClient({ url: (await startScriptedServer()).url });
    await assert.rejects(client.close({ timeout: -1 }), { code: 'INVALID_OPTION' });
    assert.ok(client.isReady);
  });

  it('is over before a connect() that comes meanwhile begins', async () => {
    const { client, events } = await readyClient({ url: (await startScriptedServer()).url });
    await Promise.all([client.ping(), client.close(), client.connect()]);
    assert.deepEqual(events, ['connect', 'ready', 'end', 'connect', 'ready']);
  });

  it('has the last word if it is called last', async () => {
    const { client } = await readyClient({ url: (await startScriptedServer()).url });
    await Promise.all([
      client.close(),
      unanswered(client.connect(), DISCONNECTED, false),
      client.close(),
    ]);
    assert.equal(client.status, 'closed');
  });

  it('does not reach into a connect() that follows a destroy()', async () => {
    const { client } = await readyClient({ url: (await startScriptedServer()).url });
    const closing = client.close();
    client.destroy();
    await Promise.all([closing, client.connect()]);
    assert.equal(await client.ping(), 'PONG');
  });

  it('may be undone from the end listener', async () => {
    const server = await startScriptedServer();
    const { client } = await readyClient({ url: server.url, socket: { reconnectStrategy: false } });
    const again = new Promise((resolve) => client.once('end', () => resolve(client.connect())));
    server.cut();
    await again;
    assert.equal(await client.ping(), 'PONG');
  });
});
