import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import type { AddressInfo } from 'node:net';
import { Duplex } from 'node:stream';
import { createServer } from 'node:tls';
import {
  certificates,
  cleanUp,
  failureOf,
  FLAVORS,
  freePort,
  PROTOCOLS,
  readyClient,
  sharedServer,
  startScriptedServer,
  startServer,
  startTwemproxy,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';

async function storesValues(options: Parameters<typeof readyClient>[0]) {
  const { client, errors } = await readyClient(options);
  const large = 'é'.repeat(700_000);
  assert.deepEqual(await Promise.all([client.set('small', 'a'), client.set('large', large)]), [
    'OK',
    'OK',
  ]);
  assert.deepEqual(await Promise.all([client.get('large'), client.get('small')]), [large, 'a']);
  assert.deepEqual(errors, []);
}

describe("a client's socket", () => {
  for (const flavor of FLAVORS) {
    describe(`to ${flavor}`, () => {
      let server: TestServer;
      before(async () => {
        server = await startServer({ flavor, tls: true, unixSocket: true, password: 'secret' });
      });

      for (const RESP of PROTOCOLS) {
        it(`may be TLS, on RESP${RESP}`, () =>
          storesValues({ url: server.url, socket: { ca: server.tls!.ca }, RESP }));

        it(`may be a unix socket, on RESP${RESP}`, async () => {
          await storesValues({ url: `unix://:secret@${server.path}`, RESP });
          await storesValues({ socket: { path: server.path }, password: 'secret', RESP });
        });
      }

      it('points to rediss:// when it is plain and the port is not', async () => {
        const url = server.url.replace('rediss:', 'redis:');
        const socket = { reconnectStrategy: false } as const;
        await assert.rejects(readyClient({ url, socket }), /rediss:\/\//);
      });

      it("checks the server's certificate", async () => {
        const socket = { reconnectStrategy: false } as const;
        await assert.rejects(readyClient({ url: server.url, socket }), /certificate/);
        await assert.rejects(
          readyClient({
            url: server.url,
            socket: { ...socket, ca: server.tls!.ca, servername: 'other.example' },
          }),
          { code: 'ERR_TLS_CERT_ALTNAME_INVALID' },
        );
      });
    });
  }

  it('names the host to a TLS server, unless that is an IP address', async () => {
    const { ca, cert, key } = await certificates();
    const names: unknown[] = [];
    const server = createServer({ cert, key }, (socket) => {
      names.push((socket as { servername?: unknown }).servername);
      socket.on('error', () => {}).on('data', () => socket.write('+PONG\r\n'));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    cleanUp(() => server.close());
    const { port } = server.address() as AddressInfo;
    await readyClient({ url: `rediss://localhost:${port}`, socket: { ca, family: 4 } });
    await readyClient({ url: `rediss://127.0.0.1:${port}`, socket: { ca, keepAlive: false } });
    await readyClient({ host: '127.0.0.1', port, tls: { ca, servername: 'localhost' } });
    assert.deepEqual(names, ['localhost', false, 'localhost']);
  });

  it('may lead to twemproxy, with the default options', async () => {
    const proxy = await startTwemproxy(await startServer({ flavor: 'redis-7.0' }));
    await storesValues({ url: proxy.url });
  });

  it('times out if the peer never answers, or never finishes TLS', async () => {
    const server = await startScriptedServer(() => null);
    server.onConnection = ({ socket }) => socket.removeAllListeners('data').resume();
    for (const tls of [false, true]) {
      const socket = { tls, connectTimeout: 50, reconnectStrategy: false } as const;
      const { client } = watchedClient({ url: server.url, socket });
      const error = await unanswered(client.connect(), 'CONNECTION_TIMEOUT', false);
      assert.ok(error.message.includes(`${server.address} was not ready within 50 ms`));
      assert.equal(/speaks TLS/.test(error.message), tls);
      assert.equal(/rediss:/.test(error.message), !tls);
    }
    await until(() => server.liveConnections === 0);
  });

  it('does not blame TLS once the server has spoken', async () => {
    const server = await startScriptedServer(() => {});
    const { errors } = await readyClient({ url: server.url });
    server.cut();
    assert.doesNotMatch(String(await until(() => errors[0])), /TLS/);
  });

  it('names each address of a name that refuses it', async () => {
    const port = await freePort();
    const addresses = [
      { address: '127.0.0.1', family: 4 },
      { address: '::1', family: 6 },
    ];
    const lookup = (_: string, __: object, done: any) => done(null, addresses);
    const socket = { host: 'two.test', port, lookup, reconnectStrategy: false } as const;
    const { message } = await failureOf(readyClient({ socket }));
    assert.match(message, new RegExp(`ECONNREFUSED 127.0.0.1:${port}.* ::1:${port}`));
    assert.doesNotMatch(message, /TLS/);
  });

  describe('from a connector', () => {
    const inMemory = () =>
      new Duplex({
        read() {},
        write(_, __, done) {
          this.push('+PONG\r\n');
          done();
        },
      });

    it('may be a socket that is still connecting', async () => {
      const { port, host } = await sharedServer();
      await storesValues({ socket: { connector: () => connect(port, host) } });
    });

    it('may be any stream, and is asked for with the address', async () => {
      const addresses: unknown[] = [];
      const connector = async (address: unknown) => (addresses.push(address), inMemory());
      const { client } = await readyClient({ socket: { connector } });
      client.unref();
      assert.equal(await client.ping(), 'PONG');
      assert.deepEqual(addresses, [{ host: 'localhost', port: 6379 }]);
    });

    it('is asked for again if the connector throws or hangs', async () => {
      const attempts = [
        () => assert.fail('no tunnel'),
        () => new Promise<never>(() => {}),
        inMemory,
      ];
      const socket = { connector: () => attempts.shift()!(), connectTimeout: 200 };
      const { errors } = await readyClient({ socket });
      assert.match(errors.join(), /no tunnel.*Connection timeout/);
    });

    it('is destroyed if it comes too late', async () => {
      let deliver: ((stream: Duplex) => void) | undefined;
      const connector = () => new Promise<Duplex>((resolve) => (deliver = resolve));
      const { client } = watchedClient({ socket: { connector } });
      const connecting = unanswered(client.connect(), 'DISCONNECTS_CLIENT', false);
      await until(() => deliver);
      client.destroy();
      await connecting;
      const stream = inMemory();
      deliver!(stream);
      await once(stream, 'close');
    });
  });
});
