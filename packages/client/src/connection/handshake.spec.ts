import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import {
  failureOf,
  FLAVORS,
  PROTOCOLS,
  readyClient,
  startProxy,
  startScriptedServer,
  startServer,
  until,
  watchedClient,
} from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';

const LOADING = '-LOADING Redis is loading the dataset in memory\r\n';

describe('the handshake', () => {
  it('is one PING by default', async () => {
    const server = await startScriptedServer();
    await readyClient({ url: server.url });
    assert.deepEqual(server.commands, [['PING']]);
  });

  it('sends what the options ask for in one round trip', async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'PING' ? '+OK\r\n%0\r\n+OK\r\n+OK\r\n+OK\r\n+PONG\r\n' : null,
    );
    const url = `redis://alice:secret@${server.address}/2`;
    await readyClient({ url, RESP: 3, name: 'web', readonly: true });
    assert.deepEqual(
      server.commands.map((command) => command.join(' ')),
      ['AUTH alice secret', 'HELLO 3', 'SELECT 2', 'CLIENT SETNAME web', 'READONLY', 'PING'],
    );
  });

  it('holds commands back while the server loads, and asks again on the same socket', async () => {
    const server = await startScriptedServer((_, { commands }) =>
      commands.length < 3 ? LOADING : undefined,
    );
    const { client, events } = watchedClient({ url: server.url });
    await Promise.all([client.connect(), client.set('key', 'value')]);
    assert.deepEqual(server.commands, [['PING'], ['PING'], ['PING'], ['SET', 'key', 'value']]);
    assert.deepEqual(events, ['connect', 'ready']);
  });

  it('names LOADING as the cause if that outlasts offlineTimeout', async () => {
    const server = await startScriptedServer(() => LOADING);
    const { client } = watchedClient({ url: server.url, offlineTimeout: 300 });
    await assert.rejects(client.connect(), { code: 'CLIENT_OFFLINE', message: /is loading/ });
  });

  it('takes a proxy’s error as a failed attempt', async () => {
    const server = await startScriptedServer((_, { index }) =>
      index === 0 ? '-ERR Connection refused\r\n' : undefined,
    );
    const { errors } = await readyClient({ url: server.url });
    assert.deepEqual([errors.map(({ code }) => code), server.connections.length], [['ERR'], 2]);
  });

  it('does not take another answer for PONG', async () => {
    const server = await startScriptedServer(() => '+OK\r\n');
    await assert.rejects(readyClient({ url: server.url }), { code: 'PROTOCOL', message: /PONG/ });
  });

  it('hides a password that the server echoes', async () => {
    const server = await startScriptedServer(([name, password]) =>
      name === 'AUTH'
        ? `-ERR unknown command 'AUTH', with args beginning with: '${password}'\r\n`
        : undefined,
    );
    const error = await failureOf(readyClient({ url: server.url, password: 'hunter2' }));
    assert.match(error.message, /^ERR unknown command 'AUTH'/);
    assert.doesNotMatch(inspect(error), /hunter2/);
  });

  for (const flavor of FLAVORS) {
    describe(`with ${flavor}`, () => {
      const password = 'p@ss/w#rd?';
      let server: TestServer;
      let url: string;
      before(async () => {
        const users = {
          alice: 'on >wonder ~* +@all',
          reader: 'on >books ~* +get',
          open: 'on nopass ~* +@all',
        };
        server = await startServer({ flavor, password, users });
        url = `redis://${server.address}`;
      });

      for (const RESP of PROTOCOLS) {
        it(`logs in as the default user or an ACL user, on RESP${RESP}`, async () => {
          for (const [options, user] of [
            [{ url: server.url }, 'default'],
            [{ url, password }, 'default'],
            [{ url, username: 'alice', password: 'wonder' }, 'alice'],
            [{ url: `redis://open@${server.address}` }, 'open'],
          ] as const) {
            const { client } = await readyClient({ ...options, RESP, database: 3, name: 'web' });
            const info = await client.clientInfo();
            assert.deepEqual([info.user, info.db, info.name, info.resp], [user, 3, 'web', RESP]);
          }
        });

        it(`serves a user who may not PING, on RESP${RESP}`, async () => {
          const { client } = await readyClient({
            url,
            username: 'reader',
            password: 'books',
            RESP,
          });
          assert.equal(await client.get('missing'), null);
          await assert.rejects(client.set('key', 'value'), { code: 'NOPERM' });
        });

        it(`rejects wrong credentials at once and closes, on RESP${RESP}`, async () => {
          const socket = { reconnectStrategy: 1 };
          const { client, events } = watchedClient({ url, password: 'hunter2', RESP, socket });
          const [error, waiting] = await Promise.all(
            [client.connect(), client.get('key')].map(failureOf),
          );
          assert.deepEqual([error.code, waiting.mayHaveRun], ['WRONGPASS', false]);
          assert.match(waiting.message, /WRONGPASS/);
          assert.doesNotMatch(inspect([error, waiting]), /hunter2/);
          assert.deepEqual([client.status, events], ['closed', ['connect', 'error', 'end']]);
        });

        it(`lets auth() follow, and replays it, on RESP${RESP}`, async () => {
          const proxy = await startProxy(server);
          const { client } = await readyClient({ url: proxy.url, RESP, database: 3 });
          await assert.rejects(client.get('key'), { code: 'NOAUTH' });
          await assert.rejects(client.auth('wrong'), { code: 'WRONGPASS' });
          const [, first] = await Promise.all([
            client.auth('alice', 'wonder'),
            client.clientInfo(),
          ]);
          await assert.rejects(client.auth('wrong'), { code: 'WRONGPASS' });
          proxy.cut();
          await until(() => client.stats().reconnects);
          for (const info of [first, await client.clientInfo()]) {
            assert.deepEqual([info.user, info.db, info.resp], ['alice', 3, RESP]);
          }
        });

        it(`never lets a failed AUTH or HELLO shift replies, on RESP${RESP}`, async () => {
          const { client } = await readyClient({ url: server.url, RESP });
          const wrong = [
            () => client.auth('wrong'),
            () => client.sendCommand(['auth', 'alice', 'wrong']),
            () => client.hello(RESP, { AUTH: { password: 'wrong' } }),
          ];
          const outcomes = wrong.flatMap((fail, index) => [
            client.echo(`before ${index}`),
            failureOf(fail()).then(({ code }) => code),
            client.echo(`after ${index}`),
          ]);
          assert.deepEqual(
            await Promise.all(outcomes),
            wrong.flatMap((_, index) => [`before ${index}`, 'WRONGPASS', `after ${index}`]),
          );
          const { replies } = await failureOf(
            client.pipeline().echo('a').auth('no').echo('b').exec(),
          );
          assert.deepEqual([replies[0], replies[1].code, replies[2]], ['a', 'WRONGPASS', 'b']);
        });
      }

      it('rejects at once what no retry would mend', async () => {
        for (const [options, message] of [
          [{ url: server.url, database: 99 }, /DB index/],
          [{ url: server.url, name: 'two words' }, /Client names/],
          [{ url, username: 'reader', password: 'books', database: 1 }, /NOPERM/],
        ] as const) {
          await assert.rejects(readyClient(options), { name: 'ErrorReply', message });
        }
      });

      it('does not go back to the first database at a second login', async () => {
        const { client } = await readyClient({ url, database: 3 });
        await client.hello(2, { AUTH: { password } });
        await client.select(4);
        await client.auth(password);
        assert.equal((await client.clientInfo()).db, 4);
      });

      it('keeps trying if the password stops working after it has worked', async () => {
        await server.call('ACL', 'SETUSER', 'carol', 'on', '>old', '+@all');
        const { client, errors } = await readyClient({ url, username: 'carol', password: 'old' });
        await server.call('ACL', 'SETUSER', 'carol', '<old');
        await server.call('CLIENT', 'KILL', 'USER', 'carol');
        await until(() => errors.some(({ code }) => code === 'WRONGPASS'));
        await server.call('ACL', 'SETUSER', 'carol', '>old');
        assert.equal(await client.ping(), 'PONG');
      });

      it('rejects a password at once if the server has none', async () => {
        const open = await startServer({ flavor });
        const error = await failureOf(readyClient({ url: open.url, password: 'hunter2' }));
        assert.match(error.message, /without any password configured/);
      });
    });
  }
});
