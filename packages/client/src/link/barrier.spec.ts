import assert from 'node:assert/strict';
import {
  failureOf,
  PROTOCOLS,
  readyClient,
  sharedServer,
  startProxy,
  startScriptedServer,
  startServer,
  unanswered,
  until,
} from '@keyrail/test-utils';

const LOST = 'SOCKET_CLOSED_UNEXPECTEDLY';

for (const RESP of PROTOCOLS) {
  async function behindProxy(options = {}) {
    const server = await sharedServer();
    await server.call('FLUSHALL');
    const proxy = await startProxy(server);
    const socket = { reconnectStrategy: 1 };
    const { client } = await readyClient({ url: proxy.url, RESP, socket, ...options });
    const raw = (line: string, callOptions = {}) =>
      client.sendCommand(line.split(' '), callOptions);
    const down = () => (proxy.stop(), until(() => !client.isReady));
    const up = () => proxy.accept().then(() => until(() => client.isReady));
    const cut = () => down().then(up);
    return { server, proxy, client, raw, down, up, cut };
  }

  describe(`a session, on RESP${RESP}`, () => {
    it('gets back what raw commands have set', async () => {
      const { client, raw, cut } = await behindProxy();
      await Promise.all(
        ['select 2', 'client setname raw', 'CLIENT NO-EVICT on'].map((it) => raw(it)),
      );
      await cut();
      const { db, name, flags } = await client.clientInfo();
      assert.deepEqual([db, name, flags], [2, 'raw', 'e']);
    });

    it('runs no transaction behind a WATCH that was never written', async () => {
      const { client, server, down, up } = await behindProxy();
      await down();
      const watch = failureOf(client.withCommandOptions({ timeout: 1 }).watch('key'));
      const transaction = unanswered(client.multi().incr('key').exec(), 'WATCH', false);
      await watch;
      await up();
      await transaction;
      assert.equal(await server.call('GET', 'key'), null);
      assert.deepEqual(await client.multi().incr('key').exec(), [1]);
    });

    it('reports a database that the server refuses after a late auth()', async () => {
      const { host, port } = await startServer({ password: 'secret' });
      const { client, errors } = await readyClient({ host, port, RESP, database: 99 });
      await client.auth('secret');
      await until(() => errors.length > 0);
      assert.match(errors[0].message, /DB index/);
    });

    it('gets back what HELLO has set', async () => {
      const { client, raw, cut } = await behindProxy();
      await raw(`HELLO ${5 - RESP} AUTH default any SETNAME greeted`);
      await raw('HELLO');
      await cut();
      const { resp, name } = await client.clientInfo();
      assert.deepEqual([resp, name], [5 - RESP, 'greeted']);
    });

    it('takes a SELECT from a transaction only if that ran', async () => {
      const { client, raw, cut } = await behindProxy();
      const databaseAfter = async (...steps: Promise<unknown>[]) => {
        await Promise.allSettled(steps);
        await cut();
        return (await client.clientInfo()).db;
      };
      assert.equal(await databaseAfter(client.multi().select(1).select(99).exec()), 1);
      assert.equal(await databaseAfter(raw('MULTI'), raw('SELECT 2'), raw('DISCARD')), 1);
      assert.equal(await databaseAfter(raw('MULTI'), raw('SELECT 3'), raw('EXEC')), 3);
      assert.equal(await databaseAfter(raw('MULTI'), raw('SELECT 99'), raw('EXEC')), 3);
      assert.equal(await databaseAfter(client.select(99)), 3);
      const mixed = ['MULTI', 'SET k v', 'LPOP k', 'SELECT 4', 'SELECT 99', 'EXEC'];
      assert.equal(await databaseAfter(...mixed.map((line) => raw(line))), 4);
    });

    for (const [code, options, callOptions] of [
      ['CLIENT_OFFLINE', { offlineTimeout: 60 }, {}],
      ['TIMEOUT', {}, { timeout: 60 }],
    ] as const) {
      it(`runs nothing that waits behind a SELECT which fails with ${code}`, async () => {
        const { client, raw, down } = await behindProxy(options);
        await down();
        const select = unanswered(raw('SELECT 1', callOptions), code, false);
        const start = Date.now();
        while (Date.now() < start + 20);
        const write = unanswered(client.incr('n'), 'CLIENT_OFFLINE', false);
        await select;
        assert.equal(client.stats().waiting, 0);
        await write;
      });
    }

    it('forgets READONLY at READWRITE, and keeps each attribute of SETINFO', async () => {
      const server = await startScriptedServer();
      const { client } = await readyClient({ url: server.url, RESP, readonly: true });
      const attributes = [
        ['CLIENT', 'SETINFO', 'LIB-NAME', 'app'],
        ['CLIENT', 'SETINFO', 'LIB-VER', '1'],
      ];
      await Promise.all([['READWRITE'], ...attributes].map((args) => client.sendCommand(args)));
      server.cut();
      await until(() => client.stats().reconnects);
      assert.deepEqual(server.connections[1].commands.slice(RESP - 2, -1), attributes);
    });

    it('is emptied by RESET', async () => {
      const { client, cut } = await behindProxy({ database: 2, name: 'web' });
      await client.reset();
      await cut();
      const { db, name } = await client.clientInfo();
      assert.deepEqual([db, name], [0, '']);
    });

    it('outlives closing', async () => {
      const { client } = await behindProxy();
      await client.select(2);
      await client.close();
      await client.connect();
      assert.equal((await client.clientInfo()).db, 2);
    });
  });

  describe(`a lost WATCH, on RESP${RESP}`, () => {
    it('is forgotten at UNWATCH', async () => {
      const { client, cut } = await behindProxy();
      await client.watch('n');
      await cut();
      await client.unwatch();
      assert.deepEqual(await client.multi().incr('n').exec(), [1]);
    });

    it('is not mended by watching another key, which the failed exec() lets go', async () => {
      const { client, server, cut } = await behindProxy();
      await client.watch('n');
      await cut();
      await client.watch('other');
      await unanswered(client.multi().incr('n').exec(), 'WATCH', false);
      await server.call('SET', 'other', 'changed');
      assert.deepEqual(await client.multi().incr('n').exec(), [1]);
    });

    it('holds nothing up if its own caller was told', async () => {
      const { client, proxy } = await behindProxy();
      void proxy.cutAfterCommand('WATCH');
      await unanswered(client.watch('n'), LOST, true);
      assert.deepEqual(await client.multi().incr('n').exec(), [1]);
    });

    it('counts even if the client was closed and connected in between', async () => {
      const { client, proxy } = await behindProxy({ socket: { reconnectStrategy: false } });
      await client.watch('n');
      proxy.cut();
      await until(() => !client.isOpen);
      await client.connect();
      await unanswered(client.multi().incr('n').exec(), 'WATCH', false);
    });

    it('fails a transaction that a loading server has turned away', async () => {
      const server = await startScriptedServer(([name], { index }) => {
        if (name === 'EXEC') return index === 0 ? '-EXECABORT Discarded\r\n' : '*1\r\n:1\r\n';
        if (name === 'INCR' && index === 0) return '-LOADING Redis is loading the dataset\r\n';
      });
      const { client } = await readyClient({ url: server.url, RESP });
      await client.watch('n');
      await unanswered(client.multi().incr('n').exec(), 'WATCH', false);
    });

    it('fails a raw transaction whole', async () => {
      const { client, raw, cut } = await behindProxy();
      await raw('WATCH n');
      await cut();
      const errors = await Promise.all(['MULTI', 'INCR n', 'EXEC'].map((it) => failureOf(raw(it))));
      assert.deepEqual([errors[0].code, await client.get('n')], ['WATCH', null]);
    });

    it('leaves the client usable if only a raw MULTI is tried', async () => {
      const { client, raw, cut } = await behindProxy();
      await raw('WATCH n');
      await cut();
      await unanswered(raw('MULTI'), 'WATCH', false);
      assert.deepEqual(await client.multi().incr('n').exec(), [1]);
    });
  });

  describe(`a MULTI from sendCommand, on RESP${RESP}`, () => {
    it('queues what follows, a blocking command too, and refuses AUTH', async () => {
      const { raw } = await behindProxy();
      const replies = ['MULTI', 'INCR n', 'BLPOP list 0'].map((line) => raw(line));
      await assert.rejects(raw('AUTH any'), /AUTH cannot be a part of a transaction/);
      assert.deepEqual(await Promise.all(replies), ['OK', 'QUEUED', 'QUEUED']);
      assert.deepEqual(await raw('EXEC'), [1, null]);
    });

    it('is not disturbed by pingInterval', async () => {
      const { raw } = await behindProxy({ pingInterval: 2 });
      await raw('MULTI');
      const start = Date.now();
      await until(() => Date.now() > start + 20);
      assert.deepEqual(await raw('EXEC'), []);
    });

    it('has no read of its own sent again', async () => {
      const { proxy, raw } = await behindProxy();
      void proxy.cutAfterCommand('GET');
      await Promise.all([
        raw('MULTI'),
        ...['GET n', 'INCR n'].map((line) => unanswered(raw(line), LOST, true)),
        unanswered(raw('EXEC'), LOST, false),
      ]);
      assert.equal(await raw('GET n'), null);
    });

    it('holds nothing up if it is lost alone', async () => {
      const { proxy, raw } = await behindProxy();
      void proxy.cutAfterCommand('MULTI');
      await unanswered(raw('MULTI'), LOST, true);
      assert.equal(await raw('INCR n'), 1);
    });

    it('takes what waits behind it along if it fails before it is sent', async () => {
      const { raw, down, up } = await behindProxy();
      await down();
      const multi = unanswered(raw('MULTI', { timeout: 1 }), 'TIMEOUT', false);
      const rest = ['INCR n', 'EXEC'].map((line) => unanswered(raw(line), LOST, false));
      await Promise.all([multi.then(up), ...rest]);
      assert.equal(await raw('GET n'), null);
    });

    it('hides a password that a part of it echoes', async () => {
      const { raw } = await behindProxy();
      await Promise.all([raw('MULTI'), raw('ACL SETUSER default <hunter2')]);
      assert.match(String(await raw('EXEC')), /SETUSER modifier '\(hidden\)'/);
    });

    it('is over once its EXEC has timed out waiting for a connection', async () => {
      const { raw, down, up } = await behindProxy();
      await raw('MULTI');
      await down();
      const part = unanswered(raw('INCR n'), LOST, false);
      await unanswered(raw('EXEC', { timeout: 1 }), 'TIMEOUT', false);
      await up();
      await part;
      assert.equal(await raw('GET n'), null);
    });
  });
}
