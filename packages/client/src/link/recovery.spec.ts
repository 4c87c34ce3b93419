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
} from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';
import { defineScript } from 'keyrail';

const LOST = 'SOCKET_CLOSED_UNEXPECTEDLY';

for (const tls of [false, true]) {
  describe(`a lost ${tls ? 'TLS' : 'TCP'} connection`, () => {
    let server: TestServer;
    before(async () => {
      server = await startServer({ tls, password: 'secret' });
    });
    beforeEach(() => server.call('FLUSHALL'));

    for (const RESP of PROTOCOLS) {
      describe(`on RESP${RESP}`, () => {
        async function behindProxy(options = {}) {
          const proxy = await startProxy(server);
          const socket = { tls, ca: server.tls?.ca, reconnectStrategy: 1 };
          const access = { url: proxy.url, password: 'secret', RESP, socket };
          const watched = await readyClient({ ...access, ...options });
          const cut = async () => {
            proxy.cut();
            await until(() => watched.client.stats().reconnects);
          };
          return { proxy, cut, ...watched };
        }

        it("gives no command another's reply, wherever a reply is cut", async () => {
          const { client, proxy } = await behindProxy();
          const keys = ['a', 'b', 'c'];
          const values = keys.map((key) => key.repeat(20_000));
          await client.mSet(keys.flatMap((key, index) => [key, values[index]]));
          for (const count of [1, 9, 17_000, 20_010, 20_011, 45_000]) {
            const cut = proxy.cutAfterBytes(count);
            assert.deepEqual(await Promise.all(keys.map((key) => client.get(key))), values);
            await cut;
            assert.equal(await client.echo('next'), 'next');
          }
          assert.equal(client.stats().reconnects, 6);
        });

        it('never has a write sent again, and has a read beside it answered', async () => {
          const { client, proxy } = await behindProxy();
          proxy.stall({ direction: 'toClient', openOnly: true });
          const writes = [client.incr('n'), client.sendCommand(['INCR', 'n'])].map((write) =>
            unanswered(write, LOST, true),
          );
          const reads = Promise.all([client.get('n'), client.sendCommand(['GET', 'n'])]);
          await until(async () => (await server.call('GET', 'n')) === '2');
          proxy.cut();
          await Promise.all(writes);
          assert.deepEqual([await reads, await client.get('n')], [['2', '2'], '2']);
        });

        it('is noticed within stallTimeout if it only goes silent', async () => {
          const { client, proxy, errors } = await behindProxy({ stallTimeout: 250 });
          proxy.stall({ openOnly: true });
          const pending = [client.incr('n'), client.get('n')];
          await Promise.all(pending.map((command) => unanswered(command, 'TIMEOUT', true)));
          assert.equal(await client.incr('n'), 1);
          assert.match(errors[0].message, /was silent for 250 ms \(stallTimeout\)/);
        });

        it('is noticed by an idle subscriber too', async () => {
          const { client, proxy } = await behindProxy({ stallTimeout: 200, pingInterval: 20 });
          const messages: string[] = [];
          await client.subscribe('news', (message) => messages.push(message));
          proxy.stall({ openOnly: true });
          await until(async () => (await server.call('PUBLISH', 'news', 'hi')) && messages.length, {
            interval: 25,
          });
          assert.ok(client.stats().reconnects > 0);
        });

        it('gets its session back before any waiting command, after a restart', async () => {
          const one = defineScript({
            SCRIPT: 'return 1',
            NUMBER_OF_KEYS: 0,
            transformArguments: () => [],
          });
          const { client } = await behindProxy({ name: 'web', database: 1, scripts: { one } });
          const runScript = () => (client as any).one();
          await client.select(5);
          await Promise.all([runScript(), client.blPop('list', 0.001)]);
          const messages: string[] = [];
          await client.subscribe('news', (message) => messages.push(message));

          await server.kill();
          await until(() => client.stats().connections === 0);
          const waiting = Promise.all([
            client.clientInfo(),
            client.rPush('list', 'a'),
            runScript(),
          ]);
          const published = client.publish('news', 'first');
          await server.restart();

          const [{ db, name, resp }, length, reply] = await waiting;
          assert.deepEqual([db, name, resp, length, reply], [5, 'web', RESP, 1, 1]);
          assert.deepEqual(await client.blPop('list', 1), { key: 'list', element: 'a' });
          assert.equal(await published, 1);
          assert.equal(await until(() => messages[0]), 'first');
        });

        it('fails the transaction that follows its WATCH, and only that', async () => {
          const { client, cut } = await behindProxy();
          await client.watch('n');
          await cut();
          await unanswered(client.multi().incr('n').exec(), 'WATCH', false);
          assert.deepEqual(await client.multi().incr('n').exec(), [1]);
        });

        it('runs no part of a transaction that was cut short', async () => {
          const { client, proxy } = await behindProxy();
          void proxy.cutAfterBytes(20_000, 'toServer');
          const transaction = client.multi().incr('n').set('large', 'x'.repeat(50_000)).incr('n');
          await unanswered(transaction.exec(), LOST, true);
          assert.equal(await client.dbSize(), 0);
        });

        it('runs nothing bare that was meant for a MULTI from sendCommand', async () => {
          const { client, cut } = await behindProxy();
          await client.sendCommand(['MULTI']);
          assert.equal(await client.sendCommand(['INCR', 'n']), 'QUEUED');
          await cut();
          await unanswered(client.sendCommand(['INCR', 'n']), LOST, false);
          await unanswered(client.sendCommand(['EXEC']), LOST, false);
          assert.equal(await client.get('n'), null);
        });

        if (tls) return;

        it('has a read sent again only once', async () => {
          const { client, proxy } = await behindProxy();
          void proxy.cutAfterCommand('GET');
          void proxy.cutAfterCommand('GET');
          await unanswered(client.get('key'), LOST, true);
          assert.equal(proxy.commands.filter(([name]) => name === 'GET').length, 2);
        });

        it('has a command that no module knows treated as a write', async () => {
          const { client, proxy } = await behindProxy();
          void proxy.cutAfterCommand('OTHER.GET');
          await unanswered(client.sendCommand(['OTHER.GET', 'key']), LOST, true);
        });

        it('has an unanswered SELECT sent again, ahead of what relies on it', async () => {
          const { client, proxy } = await behindProxy();
          void proxy.cutBeforeCommand('SELECT');
          const [selected, info] = await Promise.all([client.select(4), client.get('key')]);
          assert.deepEqual([selected, info, (await client.clientInfo()).db], ['OK', null, 4]);
        });

        it('tells which parts of a pipeline it took with it', async () => {
          const { client, proxy } = await behindProxy();
          void proxy.cutAfterCommand('INCR');
          const { replies, errorIndexes } = await failureOf(
            client.pipeline().incr('n').get('n').exec(),
          );
          assert.deepEqual([errorIndexes, replies[0].mayHaveRun, replies[1]], [[0], true, '1']);
        });
      });
    }
  });
}

describe('a connection that goes wrong', () => {
  it('keeps the commands that it had not sent yet, behind the AUTH that it had', async () => {
    const server = await startScriptedServer(([name], connection) => {
      if (name === 'AUTH' && connection.index === 0) connection.destroy();
    });
    const { client } = await readyClient({ url: server.url });
    await Promise.all([client.auth('secret'), client.set('k', 'v')]);
    const names = server.connections.map(({ commands }) => commands.map(([name]) => name).join());
    assert.deepEqual(names, ['PING,AUTH', 'PING,AUTH,SET']);
  });

  it('has nothing sent again after garbage, and is replaced', async () => {
    const server = await startScriptedServer(([name]) => (name === 'GET' ? '?\r\n' : undefined));
    const { client } = await readyClient({ url: server.url });
    await unanswered(client.get('key'), 'PROTOCOL', true);
    assert.equal(await client.ping(), 'PONG');
    assert.deepEqual(server.connections[1].commands, [['PING'], ['PING']]);
  });

  it('is dropped for a reply that nobody asked for', async () => {
    const server = await startScriptedServer();
    const { client, errors } = await readyClient({ url: server.url });
    server.connections[0].write('+stray\r\n');
    await until(() => client.stats().reconnects);
    assert.deepEqual([errors[0].code, await client.ping()], ['PROTOCOL', 'PONG']);
  });

  it('has nothing run that waited behind a login which stalled', async () => {
    const server = await startScriptedServer(([name]) => (name === 'AUTH' ? null : undefined));
    const { client } = await readyClient({ url: server.url, stallTimeout: 200 });
    await Promise.all([
      unanswered(client.auth('alice', 'secret'), 'TIMEOUT', true),
      unanswered(client.set('k', 'v'), 'CLIENT_OFFLINE', false),
    ]);
  });
});
