import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import {
  cleanUp,
  failureOf,
  sharedServer,
  startProxy,
  startServer,
  unanswered,
  until,
  type TestServer,
} from '@keyrail/test-utils';
import { createClient, createClientPool, RESP_TYPES } from 'keyrail';
import * as core from 'keyrail/core';
import { INCR } from 'keyrail/commands';
import { behindProxy, isOpening, isWrite, ledgersOf, ONCE, opened, range } from './support';

describe('exactlyOnce on one server', () => {
  let server: TestServer;
  beforeEach(async () => {
    server = await sharedServer();
    await server.call('FLUSHALL');
  });

  describe('when the connection is lost', () => {
    for (const cut of ['cutBeforeCommand', 'cutAfterCommand'] as const) {
      it(`runs each write once and in order, with a ${cut} at every place`, async () => {
        const { proxy, client } = await behindProxy(server);
        for (const place of range(6)) {
          let seen = 0;
          const wasCut = proxy[cut]((command) => isWrite(command) && ++seen === place);
          const key = `list:${place}`;
          const replies = await Promise.all([
            client.rPush(key, 'a'),
            client.pipeline().rPush(key, 'b').rPush(key, 'c').exec(),
            client.multi().rPush(key, 'd').rPush(key, 'e').exec(),
            client.eval('return redis.call("RPUSH", KEYS[1], "f")', { keys: [key] }),
            client.rPush(key, 'g'),
            client.lRange(key, 0, -1),
          ]);
          await wasCut;
          assert.deepEqual(replies, [1, [2, 3], [4, 5], 6, 7, [...'abcdefg']]);
        }
      });

      it(`opens a ledger of another name after a ${cut} of the first try`, async () => {
        const { proxy, client } = await behindProxy(server);
        const names: string[] = [];
        void proxy[cut]((command) => isOpening(command) && !!names.push(String(command[3])));
        assert.deepEqual(await Promise.all([client.incr('n'), client.get('n')]), [1, '1']);
        assert.notEqual(String(proxy.commands.findLast(isOpening)![3]), names[0]);
      });
    }

    it('sends a write again however often that happens', async () => {
      const { proxy, client } = await behindProxy(server);
      const reply = client.incr('n');
      for (const _ of range(4)) await proxy.cutAfterCommand(isWrite);
      assert.equal(await reply, 1);
      assert.equal(await server.call('GET', 'n'), '1');
    });

    it('gives the error of the one run, though a second would succeed', async () => {
      const { proxy, client } = await behindProxy(server);
      await client.set('n', 'text');
      proxy.stall({ direction: 'toClient', openOnly: true });
      const replies = Promise.all([failureOf(client.incr('n')), client.set('n', '5')]);
      await until(async () => (await server.call('GET', 'n')) === '5');
      proxy.cut();
      const [error] = await replies;
      assert.match(error.message, /^ERR value is not an integer/);
      assert.equal(error.mayHaveRun, undefined);
      assert.equal(await server.call('GET', 'n'), '5');
    });

    it('gives a pipeline what its reads saw between its writes', async () => {
      const { proxy, client } = await behindProxy(server, { RESP: 3, clientSideCache: true });
      await client.set('other', 'x');
      proxy.stall({ direction: 'toClient', openOnly: true });
      const pipeline = client.pipeline().get('n').incr('n').mGet(['n', 'none']).get('other');
      const replies = Promise.all([pipeline.incr('n').get('n').exec(), client.incr('n')]);
      await until(async () => (await server.call('GET', 'n')) === '3');
      proxy.cut();
      assert.deepEqual(await replies, [[null, 1, ['1', null], 'x', 2, '2'], 3]);
    });

    it('keeps each database apart', async () => {
      const { proxy, client } = await behindProxy(server);
      await client.incr('n');
      await client.select(3);
      void proxy.cutAfterCommand(isWrite);
      assert.equal(await client.incrBy('n', 10), 10);
      assert.equal((await client.keys('keyrail:once:1:*')).length, 1);
      assert.equal(await server.call('GET', 'n'), '1');
    });

    it('runs nothing of a copy that arrives late', async () => {
      const { proxy, client } = await behindProxy(server);
      await client.incr('n');
      await client.incr('n');
      const copy = proxy.commands.findLast(isWrite)!;
      assert.equal(await server.call(...copy), 2);
      await client.incr('n');
      await assert.rejects(server.call(...copy), /too late/);
      await client.close();
      await assert.rejects(server.call(...copy), /gone/);
      assert.deepEqual(await server.call('KEYS', '*'), ['n']);
      assert.equal(await server.call('GET', 'n'), '3');
    });

    it('rejects with mayHaveRun when the server stays away', async () => {
      const { proxy, client } = await behindProxy(server, { offlineTimeout: 100 });
      await client.incr('n');
      await proxy.refuse();
      void proxy.cutAfterCommand(isWrite);
      await unanswered(client.incr('n'), 'CLIENT_OFFLINE', true);
    });

    it('rejects without mayHaveRun what has only waited for a ledger', async () => {
      const { proxy, client } = await behindProxy(server, { offlineTimeout: 100 });
      await proxy.refuse();
      void proxy.cutAfterCommand(isOpening);
      const calls = [client.incr('n'), client.get('n')];
      await Promise.all(calls.map((call) => unanswered(call, 'CLIENT_OFFLINE', false)));
    });

    const uncovered: Record<string, (client: any) => Promise<unknown>> = {
      PUBLISH: (client) => client.publish('news', 'a'),
      BLPOP: (client) => client.blPop('list', 1),
      EVALSHA: (client) => client.evalSha('0'.repeat(40)),
      FCALL: (client) => client.fCall('f', { keys: ['n'] }),
      EXEC: async (client) => (await client.watch('n'), client.multi().incr('n').exec()),
    };
    for (const [name, call] of Object.entries(uncovered)) {
      it(`does not send an uncovered ${name} again, even with resend`, async () => {
        const commandOptions = { ...ONCE, resend: true };
        const { proxy, client } = await behindProxy(server, { commandOptions });
        void proxy.cutAfterCommand(name);
        await unanswered(call(client), 'SOCKET_CLOSED_UNEXPECTEDLY', true);
      });
    }
  });

  describe('when the ledger is gone', () => {
    const losses: Record<string, (ledger: string) => Promise<unknown>> = {
      deleted: (ledger) => server.call('DEL', ledger),
      flushed: () => server.call('FLUSHALL'),
      expired: async (ledger) => {
        await server.call('PEXPIRE', ledger, 1);
        await until(async () => (await server.call('EXISTS', ledger)) === 0);
      },
    };
    for (const [how, lose] of Object.entries(losses)) {
      it(`says that a lost write may have run, if it was ${how}`, async () => {
        const { proxy, client } = await behindProxy(server);
        await client.set('a', '1');
        await proxy.refuse();
        const wasCut = proxy.cutAfterCommand(isWrite);
        const failure = unanswered(client.incr('n'), 'EXACTLY_ONCE', true);
        await wasCut;
        await lose((await ledgersOf(server))[0]);
        await proxy.accept();
        assert.match((await failure).message, /record .* is gone/);
        assert.equal(await server.call('GET', 'n'), how === 'flushed' ? null : '1');
      });
    }

    it('runs the writes that were never lost, in order, and covers the next ones again', async () => {
      const { proxy, client } = await behindProxy(server);
      await client.set('a', '1');
      await server.call('FLUSHALL');
      const replies = await Promise.all([
        client.rPush('list', 'a'),
        client.lLen('list'),
        client.multi().rPush('list', 'b').exec(),
        client.rPush('list', 'c'),
      ]);
      assert.deepEqual(replies, [1, 1, [2], 3]);
      void proxy.cutAfterCommand(isWrite);
      assert.equal(await client.rPush('list', 'd'), 4);
    });

    it('does not let a plain write overtake one that has met that', async () => {
      const { client } = await behindProxy(server);
      await client.set('a', '1');
      await server.call('FLUSHALL');
      const plain = client.withCommandOptions({ exactlyOnce: false });
      await Promise.all([client.rPush('list', 'a'), plain.rPush('list', 'b')]);
      assert.deepEqual(await server.call('LRANGE', 'list', 0, -1), ['a', 'b']);
    });

    it("covers the first write after the client's own flush", async () => {
      const { proxy, client } = await behindProxy(server);
      await client.incr('n');
      await client.flushDb();
      void proxy.cutAfterCommand(isWrite);
      assert.equal(await client.incr('n'), 1);
    });

    it('does not bring back a ledger that a write has deleted', async () => {
      const { client } = await behindProxy(server);
      await client.incr('n');
      assert.equal(await client.del(await client.keys('*')), 2);
      assert.equal(await server.call('DBSIZE'), 0);
      assert.equal(await client.eval('redis.call("FLUSHDB") return 1'), 1);
      assert.equal(await client.eval('redis.call("FLUSHDB") return 2'), 2);
      assert.equal(await server.call('DBSIZE'), 0);
    });

    it('goes on writing to a server that evicts it', async () => {
      const own = await startServer({ args: ['--maxmemory-policy', 'volatile-ttl'] });
      const { client } = await behindProxy(own);
      await client.rPush('list', ['a', 'b', 'c']);
      await own.call('CONFIG', 'SET', 'maxmemory', 1);
      for (const item of 'abc') assert.equal(await client.lPop('list'), item);
      assert.notEqual((await own.info('stats')).evicted_keys, '0');
    });
  });

  it('keeps the order of writes when the server forgets its scripts', async () => {
    const { client } = await behindProxy(server);
    await client.rPush('list', 'a');
    await server.call('SCRIPT', 'FLUSH');
    const replies = await Promise.all([
      client.rPush('list', 'b'),
      client.lLen('list'),
      client.multi().rPush('list', 'c').exec(),
      client.withCommandOptions({ exactlyOnce: false }).rPush('list', 'd'),
      client.rPush('list', 'e'),
    ]);
    assert.deepEqual(replies, [2, 2, [3], 4, 5]);

    await server.call('SCRIPT', 'FLUSH');
    await client.rPush('list', 'f');
    const mixed = [client.multi().rPush('list', 'g').exec(), client.rPush('list', 'h')];
    assert.deepEqual(await Promise.all(mixed), [[7], 8]);
  });

  it("gives the server's words for a wrong call, whatever follows it", async () => {
    const { client } = await behindProxy(server);
    await client.multi().incr('n').exec();
    await client.incr('n');
    const wrong = ['INCR', 'n', 'n'];
    const [alone, , inTransaction, count] = await Promise.all([
      failureOf(client.sendCommand(wrong)),
      client.incr('n'),
      failureOf(client.multi().incr('n').addCommand(wrong).exec()),
      client.incr('n'),
    ]);
    assert.equal(alone.message, "ERR wrong number of arguments for 'incr' command");
    assert.equal(inTransaction.message, alone.message);
    assert.equal(count, 4);
  });

  it("gives the compiler's words for a broken script, whatever follows it", async () => {
    const { client } = await behindProxy(server);
    await client.incr('n');
    const broken = failureOf(client.eval('return (', { keys: ['n'] }));
    assert.equal(await client.incr('n'), 2);
    const { message } = await broken;
    await assert.rejects(server.call('EVAL', 'return (', 0), { message });
  });

  describe('while a ledger is being opened', () => {
    async function opening(options = {}) {
      const { proxy, client } = await behindProxy(server, options);
      proxy.stall({ direction: 'toClient' });
      return { proxy, client };
    }

    it('holds the later calls, in order', async () => {
      const { client } = await behindProxy(server);
      const plain = client.withCommandOptions({ exactlyOnce: false });
      const replies = await Promise.all([
        plain.pipeline().get('n').exec(),
        client.pipeline().get('n').incr('n').exec(),
        plain.incr('n'),
        client.get('n'),
        client.select(1),
        client.incr('n'),
      ]);
      assert.deepEqual(replies, [[null], [null, 1], 2, '2', 'OK', 1]);
    });

    it('never sends a write that has timed out or was aborted', async () => {
      const { proxy, client } = await opening();
      const controller = new AbortController();
      const aborted = client.withAbortSignal(controller.signal).incr('n');
      controller.abort();
      await unanswered(aborted, 'ABORT', false);
      await unanswered(client.withCommandOptions({ timeout: 10 }).incr('n'), 'TIMEOUT', false);
      proxy.resume();
      assert.equal(await client.incr('n'), 1);
    });

    it('keeps to the limit of the queue', async () => {
      const { proxy, client } = await opening({ commandsQueueMaxLength: 2 });
      const held = [client.incr('n'), client.incr('n')];
      await unanswered(client.incr('n'), 'QUEUE_FULL', false);
      proxy.resume();
      assert.deepEqual(await Promise.all(held), [1, 2]);
    });

    it('rejects what waits when the client is destroyed, and serves after the next connect', async () => {
      const { proxy, client } = await opening();
      const held = client.incr('n');
      client.destroy();
      await unanswered(held, 'DISCONNECTS_CLIENT', false);
      proxy.resume();
      await client.connect();
      assert.equal(await client.incr('n'), 1);
    });

    it('lets close() wait for the writes', async () => {
      const { client } = await behindProxy(server);
      assert.deepEqual(await Promise.all([client.incr('n'), client.close()]), [1, undefined]);
      assert.deepEqual(await server.call('KEYS', '*'), ['n']);
    });
  });

  describe('its records', () => {
    it('are as many as the writes under way, and expire by themselves', async () => {
      const { client } = await behindProxy(server);
      await client.incr('n');
      const [ledger] = await ledgersOf(server);
      assert.match(ledger, /^keyrail:once:1:[\w-]{16}$/);
      await server.call('PEXPIRE', ledger, 60_000);
      await Promise.all(
        range(8).map(async () => {
          for (const _ of range(100)) await client.incr('n');
        }),
      );
      assert.equal(await server.call('HLEN', ledger), 8 + 1);
      const timeToLive = (await server.call('PTTL', ledger)) as number;
      assert.ok(timeToLive > 1_000_000 && timeToLive <= 1_040_000, String(timeToLive));
    });

    it('are deleted soon after a burst, but not while a bare MULTI is open', async () => {
      const [first, second] = [
        await behindProxy(server),
        await behindProxy(server, { database: 1 }),
      ];
      const burst = (client: any) => Promise.all(range(500).map(() => client.incr('n')));
      await burst(second.client);
      await second.client.sendCommand(['MULTI']);
      await second.client.sendCommand(['INCR', 'n']);
      await burst(first.client);
      await until(async () => (await ledgersOf(server)).length === 0);
      assert.deepEqual(await second.client.sendCommand(['EXEC']), [501]);
      assert.equal(await first.client.incr('n'), 501);
    });

    it('lie behind the keyPrefix', async () => {
      for (const keyPrefix of ['app:', Buffer.from([255])]) {
        const { proxy, client } = await behindProxy(server, { keyPrefix });
        void proxy.cutAfterCommand(isWrite);
        assert.equal(await client.incr('n'), 1);
        const names = await client
          .withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer })
          .keys('keyrail:once:1:*');
        assert.equal(names.length, 1);
      }
    });
  });

  it('holds WAIT, a flush and a script without keys behind a write that is turned back', async () => {
    const { client } = await behindProxy(server);
    const others = [
      () => client.wait(0, 0),
      () => client.sendCommand(['FLUSHALL']),
      () => client.withCommandOptions({ exactlyOnce: false }).eval('return 1'),
    ];
    for (const other of others) {
      await client.incr('n');
      await server.call('SCRIPT', 'FLUSH');
      const order: string[] = [];
      await Promise.all([
        client.incr('n').then(() => order.push('write')),
        other().then(() => order.push('other')),
      ]);
      assert.deepEqual(order, ['write', 'other']);
    }
  });

  it('serves many keys and many made-up scripts', async () => {
    const { client } = await behindProxy(server);
    const replies = range(300).map((n) =>
      client.eval(`return redis.call("INCRBY", KEYS[1], ${n})`, { keys: [`key:${n}`] }),
    );
    assert.deepEqual(await Promise.all(replies), range(300));
  });

  it('shows the plain command and its error in a trace', async () => {
    const { client } = await behindProxy(server);
    await client.set('n', 'text');
    const traces: any[] = [];
    const note = (trace: unknown) => traces.push(trace);
    subscribe('tracing:keyrail:command:asyncEnd', note);
    cleanUp(() => unsubscribe('tracing:keyrail:command:asyncEnd', note));
    const error = await failureOf(client.incr('n'));
    assert.deepEqual(
      traces.map((it) => [it.args, it.error]),
      [[['INCR', 'n'], error]],
    );
  });

  it('says so when it cannot give a reply exactly', async () => {
    const { proxy, client } = await behindProxy(server);
    await server.call('SET', 'n', '1', 'PXAT', '9007199254740993');
    const { replies } = await failureOf(client.multi().incr('n').pExpireTime('n').exec());
    assert.equal(replies[0], 2);
    assert.match(replies[1].message, /has run, but .* beyond 2\^53/);

    void proxy.cutAfterCommand(isWrite);
    const cyclic = 'local reply = {1}; reply.self = reply; return reply';
    await unanswered(client.eval(cyclic), 'EXACTLY_ONCE', true);
  });

  it('covers the writes of a pool and of its tasks', async () => {
    const proxy = await startProxy(server);
    const socket = { host: proxy.host, port: proxy.port, reconnectStrategy: () => 0 };
    const pool = await opened(createClientPool({ socket, commandOptions: ONCE }, { minimum: 3 }));
    let seen = 0;
    void proxy.cutAfterCommand((command) => isWrite(command) && ++seen === 25);
    const counts = await Promise.all(range(50).map(() => pool.incr('n')));
    assert.deepEqual(
      counts.toSorted((a, b) => a - b),
      range(50),
    );
    void proxy.cutAfterCommand(isWrite);
    assert.equal(await pool.execute((client) => client.incr('n')), 51);
    await pool.close();
    assert.deepEqual(await server.call('KEYS', '*'), ['n']);
  });

  it("covers isolated calls and a task's client, with one ledger for all", async () => {
    const { proxy, client } = await behindProxy(server);
    for (const count of range(2)) {
      void proxy.cutAfterCommand(isWrite);
      assert.equal(await client.executeIsolated((own: any) => own.incr('n')), count);
    }
    void proxy.cutAfterCommand(isWrite);
    assert.equal(await client.withCommandOptions({ isolated: true }).incr('n'), 3);
    assert.equal(proxy.commands.filter(isOpening).length, 1);
  });

  it('holds nothing up for an isolated write that waits for a connection', async () => {
    const isolationPoolOptions = { max: 1, acquireTimeoutMillis: 2000 };
    const { client } = await behindProxy(server, { isolationPoolOptions });
    const plain = client.withCommandOptions({ exactlyOnce: false });
    let isolated: Promise<number>;
    await client.executeIsolated(async () => {
      isolated = client.withCommandOptions({ isolated: true }).incr('n');
      assert.equal(await plain.incr('n'), 1);
    });
    assert.equal(await isolated!, 2);
  });

  it('opens a ledger for an isolated write beside a bare MULTI', async () => {
    const { client } = await behindProxy(server);
    await client.sendCommand(['MULTI']);
    await client.sendCommand(['INCR', 'n']);
    assert.equal(await client.withCommandOptions({ isolated: true }).incr('n'), 1);
    assert.deepEqual(await client.sendCommand(['EXEC']), [2]);
  });

  it('leaves an isolated pipeline that changes its connection as it is', async () => {
    const { client } = await behindProxy(server);
    const pipeline = client.withCommandOptions({ isolated: true }).pipeline();
    pipeline.addCommand(['MULTI']).addCommand(['INCR', 'n']).addCommand(['EXEC']);
    const replies = await Promise.all([client.set('a', '1'), pipeline.exec(), client.get('a')]);
    assert.deepEqual(replies, ['OK', ['OK', 'QUEUED', [1]], '1']);
  });

  it('drops what a write outdates from the client-side cache', async () => {
    const { client } = await behindProxy(server, { RESP: 3, clientSideCache: true });
    await client.set('n', '1');
    assert.equal(await client.get('n'), '1');
    const replies = await Promise.all([client.multi().incr('n').exec(), client.get('n')]);
    assert.deepEqual(replies, [[2], '2']);
  });

  it('sends nothing of its own while it is off, or for reads', async () => {
    const { proxy, client } = await behindProxy(server);
    const before = proxy.commands.length;
    await client.withCommandOptions({ exactlyOnce: false }).incr('n');
    await client.get('n');
    await client.close();
    assert.deepEqual(proxy.commands.slice(before).map(String), ['INCR,n', 'GET,n']);
  });

  it('is a feature of its own in keyrail/core', async () => {
    const options = { url: server.url, commands: { incr: INCR } };
    const missing = { code: 'MISSING_FEATURE', message: /features: \[exactlyOnce\]/ };
    assert.throws(() => core.createClient({ ...options, commandOptions: ONCE }), missing);
    const bare = (await opened(core.createClient(options))).withCommandOptions(ONCE);
    await assert.rejects(bare.incr('n'), missing);
    await assert.rejects(bare.pipeline().incr('n').exec(), /features: \[exactlyOnce\]/);
    const client = await opened(core.createClient({ ...options, features: [core.exactlyOnce] }));
    assert.equal(await client.withCommandOptions(ONCE).incr('n'), 1);
    assert.equal((await ledgersOf(server)).length, 1);
  });

  it('takes only a boolean', () => {
    const commandOptions = { exactlyOnce: 'yes' as never };
    assert.throws(() => createClient({ url: server.url, commandOptions }), /exactlyOnce.*boolean/);
  });
});
