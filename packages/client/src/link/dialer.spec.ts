import assert from 'node:assert/strict';
import {
  failureOf,
  PROTOCOLS,
  readyClient,
  startProxy,
  startScriptedServer,
  startServer,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';
import { ReconnectStrategyError } from 'keyrail';

async function downServer() {
  const server = await startScriptedServer();
  server.refuse();
  return server;
}

describe('reconnectStrategy', () => {
  it('by default lets connect() wait for a server that comes late', async () => {
    const server = await downServer();
    const { client, errors } = watchedClient({ url: server.url });
    const connecting = client.connect();
    await until(() => errors.length);
    assert.deepEqual([client.status, errors[0].code], ['connecting', 'ECONNREFUSED']);
    await server.accept();
    assert.equal(await connecting, client);
  });

  it('by default has connect() give up after offlineTimeout, and close', async () => {
    const server = await downServer();
    const { client, events } = watchedClient({ url: server.url, offlineTimeout: 200 });
    const pending = [client.connect(), client.get('key')];
    for (const error of await Promise.all(pending.map(failureOf))) {
      assert.deepEqual([error.code, error.mayHaveRun], ['CLIENT_OFFLINE', false]);
      assert.ok(error.message.includes(`no connection to ${server.address} (connect ECONNREFUSED`));
      assert.equal(error.cause.code, 'ECONNREFUSED');
    }
    assert.deepEqual([client.status, events.at(-1)], ['closed', 'end']);
  });

  it("if it is the user's, alone decides when connect() gives up", async () => {
    const server = await downServer();
    const socket = { reconnectStrategy: 5 };
    const { client } = watchedClient({ url: server.url, offlineTimeout: 20, socket });
    const connecting = client.connect();
    await unanswered(client.get('key'), 'CLIENT_OFFLINE', false);
    await server.accept();
    assert.equal(await connecting, client);
  });

  it('if false, has connect() reject with the cause', async () => {
    const { url } = await downServer();
    const { client } = watchedClient({ url, socket: { reconnectStrategy: false } });
    await assert.rejects(client.connect(), { code: 'ECONNREFUSED' });
    assert.equal(client.status, 'closed');
  });

  it('if false, closes the client with its connection', async () => {
    const server = await startScriptedServer(([name], connection) => {
      if (name === 'GET') connection.destroy();
    });
    const socket = { reconnectStrategy: false } as const;
    const { client, events } = await readyClient({ url: server.url, socket });
    await Promise.all([
      unanswered(client.get('key'), 'CLIENT_OFFLINE', true),
      unanswered(client.incr('key'), 'SOCKET_CLOSED_UNEXPECTEDLY', true),
    ]);
    assert.deepEqual([client.status, events], ['closed', ['connect', 'ready', 'error', 'end']]);
  });

  it('is given the count of retries, from 0 in each outage, and the cause', async () => {
    const server = await startScriptedServer((_, { index }) =>
      index < 2 ? '-ERR not yet\r\n' : undefined,
    );
    const calls: string[] = [];
    const reconnectStrategy = (retries: number, cause: Error) => {
      calls.push(`${retries} ${cause.message}`);
      return 0;
    };
    const { client } = await readyClient({ url: server.url, socket: { reconnectStrategy } });
    server.cut();
    await until(() => client.stats().reconnects);
    assert.deepEqual(calls, ['0 ERR not yet', '1 ERR not yet', '0 Socket closed unexpectedly']);
  });

  it('gives up by returning an error', async () => {
    const { url } = await downServer();
    const enough = new Error('enough');
    const reconnectStrategy = (retries: number) => (retries < 2 ? 1 : enough);
    const { client, errors } = watchedClient({ url, socket: { reconnectStrategy } });
    const [error, waiting] = await Promise.all([client.connect(), client.ping()].map(failureOf));
    assert.ok(error instanceof ReconnectStrategyError);
    assert.deepEqual([error.message, error.originalError], ['enough', enough]);
    assert.equal((error.socketError as any).code, 'ECONNREFUSED');
    assert.deepEqual([waiting.code, waiting.cause], ['CLIENT_OFFLINE', error]);
    assert.deepEqual([errors.length, errors[2], client.status], [3, error, 'closed']);
  });

  for (const [what, reconnectStrategy, message] of [
    ['throws', () => assert.fail('oops'), /oops/],
    ['returns nothing', () => undefined as never, /must return ms, false or an Error/],
  ] as const) {
    it(`is reported, and the default stands in, if it ${what}`, async () => {
      const server = await startScriptedServer();
      const { client, errors } = await readyClient({
        url: server.url,
        socket: { reconnectStrategy },
      });
      server.cut();
      await until(() => client.stats().reconnects);
      assert.match(errors[0].message, message);
    });
  }

  it('may destroy the client', async () => {
    const { url } = await downServer();
    const reconnectStrategy = () => (client.destroy(), 1);
    const { client, events } = watchedClient({ url, socket: { reconnectStrategy } });
    await unanswered(client.connect(), 'DISCONNECTS_CLIENT', false);
    assert.deepEqual(events, ['end']);
  });
});

for (const RESP of PROTOCOLS) {
  describe(`a server that will not serve, on RESP${RESP}`, () => {
    for (const when of ['at once', 'in the middle of the handshake']) {
      it(`is tried again, as a growing number of retries, if it hangs up ${when}`, async () => {
        const server = await startScriptedServer(([name], connection) => {
          if (name === 'SELECT') connection.end('+O');
        });
        if (when === 'at once') server.onConnection = (connection) => connection.destroy();
        const counts: number[] = [];
        const reconnectStrategy = (retries: number) => counts.push(retries) < 4 && 1;
        const options = { url: server.url, RESP, database: 1, socket: { reconnectStrategy } };
        await assert.rejects(readyClient(options), /Socket closed|ECONNRESET|EPIPE/);
        assert.deepEqual([counts, server.connections.length], [[0, 1, 2, 3], 4]);
      });
    }

    it('is quoted if it has too many clients, and tried until it has room', async () => {
      const server = await startServer({ args: ['--maxclients', 1] });
      await server.call('PING');
      const { client, errors } = watchedClient({ url: server.url, RESP, name: 'web' });
      const connecting = client.connect();
      await until(() => errors.length >= 3);
      for (const { message } of errors) assert.match(message, /max number of clients reached/);
      await server.call('CONFIG', 'SET', 'maxclients', 10);
      await connecting;
    });

    it('has commands wait while it loads its data, and then run in order', async () => {
      const config = ['loading-process-events-interval-bytes 1024', 'rdbcompression no'];
      const server = await startServer({ config });
      await server.call('DEBUG', 'POPULATE', 1000, 'key', 2000);
      await server.call('SAVE');
      const socket = { reconnectStrategy: 5 };
      const { client, errors } = await readyClient({ url: server.url, RESP, socket });
      await server.restart({ args: ['--key-load-delay', 10_000], loading: true });
      await until(() => !client.isReady);
      const replies = [client.incr('n'), client.exists('key:999'), client.incr('n')];
      await until(async () => (await server.info('errorstats')).errorstat_LOADING);
      assert.equal(client.stats().waiting, 3);
      await server.call('CONFIG', 'SET', 'key-load-delay', 0);
      assert.deepEqual(await Promise.all(replies), [1, 1, 2]);
      assert.ok(errors.every(({ code }) => code !== 'LOADING'));
    });

    it('has the commands that it turned away while loading run first, and once', async () => {
      const server = await startScriptedServer(([name], { index }) => {
        if (name !== 'INCR') return;
        return index === 0 ? '-LOADING Redis is loading the dataset in memory\r\n' : ':1\r\n';
      });
      const { client, errors } = await readyClient({ url: server.url, RESP });
      const early = [client.incr('a'), client.incr('b')];
      await until(() => server.commands.some(([name]) => name === 'INCR'));
      assert.deepEqual(await Promise.all([...early, client.incr('c')]), [1, 1, 1]);
      const keys = server.connections[1].commands.filter(([name]) => name === 'INCR');
      assert.deepEqual([keys.map(([, key]) => key), errors], [['a', 'b', 'c'], []]);
    });

    it('is left, once it is a replica, for what its name now stands for', async () => {
      const [old, next] = await Promise.all([startServer(), startServer()]);
      const proxy = await startProxy(old);
      const { client } = await readyClient({ url: proxy.url, RESP });
      await old.call('REPLICAOF', next.host, next.port);
      proxy.retarget(next);
      await assert.rejects(client.incr('n'), { code: 'READONLY' });
      assert.deepEqual([await client.incr('n'), await next.call('GET', 'n')], [1, '1']);
    });

    it('is left at most once a second if it stays a replica', async () => {
      const server = await startScriptedServer(([name]) =>
        name === 'INCR' ? "-READONLY You can't write against a read only replica.\r\n" : undefined,
      );
      const { client } = await readyClient({ url: server.url, RESP });
      const start = Date.now();
      for (let count = 0; count < 50; count++) {
        await assert.rejects(client.incr('n'), { code: 'READONLY' });
      }
      const { reconnects } = client.stats();
      assert.ok(reconnects >= 1 && reconnects <= 1 + (Date.now() - start) / 1000, `${reconnects}`);
    });
  });
}
