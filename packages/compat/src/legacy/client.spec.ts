import {
  cleanUp,
  freePort,
  runProgram,
  sharedServer,
  startProxy,
  startServer,
  until,
} from '@keyrail/test-utils';
import redis from 'keyrail/legacy';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { inspect, promisify } from 'node:util';
import { recordWarnings } from '../ioredis/testing/compare';
import { itAgrees, plain } from './testing/differential';

describe('keyrail/legacy against node_redis: life cycle', () => {
  itAgrees('takes a port, a URL, a path or options', async ({ redis, note }) => {
    const { host, port, path } = await startServer({ unixSocket: true, password: 'secret' });
    const password = 'secret';
    for (const params of [
      [port, host, { password }],
      [String(port), host, { auth_pass: password, db: 2 }],
      [port, { password, family: 'IPv4', prefix: null }],
      [null, null, { port, password, user: 'default' }],
      [`redis://:secret@${host}:${port}/3`],
      [`//${host}:${port}?db=4&password=secret`, { no_ready_check: true }],
      [path, { password }],
      [{ path, password }],
    ]) {
      const client = redis.createClient(...params);
      cleanUp(() => client.end(false));
      note('db')(/ db=(\d+)/.exec(await promisify(client.client).call(client, 'info'))![1]);
    }
  });

  itAgrees(
    'connects, checks, runs the queue, and quits',
    async ({ create, server, listen, note, seen }) => {
      await server.call('SET', 'a', '1');
      const client = create();
      listen(client, 'connect', 'ready', 'end', 'error');
      const state = () => note('state')(client.connected, client.ready, client.address);
      state();
      note('returned')(
        client.get('a', () =>
          note('info')(
            client.server_info.versions,
            client.server_info.db0.keys,
            client.server_info.role,
          ),
        ),
      );
      note('queues')(client.offline_queue_length, client.command_queue_length);
      await seen('info');
      state();
      note('returned')(client.incr('a', note('incr')));
      note('queues')(client.offline_queue_length, client.command_queue_length);
      client.quit(note('quit'));
      await seen('end');
      state();
      client.get('a', note('closed'));
      await seen('closed');
      client.quit(note('done'));
      await seen('done');
    },
  );

  itAgrees('runs what was queued before an early quit', async ({ create, note, seen }) => {
    const client = create();
    client.incr('a', note('incr'));
    client.quit(note('quit'));
    await seen('quit');
  });

  for (const isUp of [true, false]) {
    itAgrees(
      `emits end after a quit at once, with the server ${isUp ? 'up' : 'down'}`,
      async (stage) => {
        const client = stage.create(isUp ? {} : { port: await freePort() });
        stage.listen(client, 'end');
        client.quit();
        await stage.seen('end');
      },
    );
  }

  itAgrees('is ready while a queued command blocks', async ({ create, listen, seen }) => {
    const client = create();
    listen(client, 'ready');
    client.blpop('nothing', 0);
    await seen('ready');
  });

  itAgrees('sends no INFO under no_ready_check', async ({ create, server, listen, note, seen }) => {
    const proxy = await startProxy(server);
    const client = create({ port: proxy.port, no_ready_check: true });
    listen(client, 'ready');
    client.get('a', note('get'));
    await seen('get');
    note('info')(
      client.server_info,
      proxy.commands.some(([name]) => /info/i.test(name)),
    );
  });

  for (const enable_offline_queue of [true, false]) {
    itAgrees(
      `keeps auth for every connection, with enable_offline_queue ${enable_offline_queue}`,
      async ({ create, listen, note, seen }) => {
        const proxy = await startProxy(await startServer({ password: 'secret' }));
        const client = create({ port: proxy.port, enable_offline_queue, retry_strategy: () => 5 });
        listen(client, 'ready', 'error');
        client.auth('secret', note('auth'));
        await seen('ready');
        proxy.cut();
        await seen('ready', 2);
        client.get('a', note('done'));
        await seen('done');
      },
    );
  }

  itAgrees(
    'does without a password that the server does not need',
    async ({ create, note, seen }) => {
      const warn = console.warn;
      console.warn = () => {};
      cleanUp(() => (console.warn = warn));
      recordWarnings();
      const client = create();
      client.auth('needless', note('auth'));
      client.get('a', note('get'));
      await seen('get');
      create({ password: 'needless' }).get('a', note('done'));
      await seen('done');
    },
  );

  itAgrees('fails the ready check without the password', async ({ create, listen, seen }) => {
    listen(create({ port: (await startServer({ password: 'secret' })).port }), 'ready', 'error');
    await seen('error');
  });

  itAgrees(
    'refuses commands while offline without the offline queue',
    async ({ redis, create, note, seen }) => {
      create({ enable_offline_queue: false }).get('a', (error) =>
        note('get')(error instanceof redis.AbortError, error.code),
      );
      await seen('get');
    },
  );

  itAgrees(
    'fails a write that was cut off, and reconnects as retry_strategy says',
    async ({ create, server, listen, note, seen }) => {
      const proxy = await startProxy(server);
      const client = create({ port: proxy.port, retry_strategy: () => 10 });
      listen(client, 'connect', 'ready', 'reconnecting', 'end', 'error');
      await seen('ready');
      client.select(3, note('select'));
      await seen('select');
      void proxy.cutAfterCommand((command) => /^incr$/i.test(command[0]));
      const error = await new Promise((resolve) => client.incr('a', resolve));
      await seen('ready', 2);
      client.get('a', (_, reply) => note('done')(error, reply, client.selected_db));
      await seen('done');
    },
  );

  for (const verdict of [undefined, new Error('Enough')]) {
    itAgrees(`gives up when retry_strategy returns ${verdict}`, async ({ create, note }) => {
      const client = create({
        port: await freePort(),
        retry_strategy({ attempt, error, times_connected }) {
          note('asked')(attempt, error, times_connected);
          return attempt < 3 ? 1 : verdict;
        },
      });
      const [[emitted], given] = await Promise.all([
        once(client, 'error'),
        new Promise<any>((resolve) => client.get('a', resolve)),
      ]);
      note('errors')(emitted, emitted.origin, given, given.origin, client.connected);
    });
  }

  itAgrees('emits each failure, and gives up after connect_timeout', async ({ create, note }) => {
    const errors = new Map();
    create({ port: await freePort(), connect_timeout: 250 }).on('error', (error) =>
      errors.set(error.code, plain(error)),
    );
    await until(() => errors.has('CONNECTION_BROKEN'));
    note('errors')(...errors.values());
  });

  for (const flush of [true, false]) {
    itAgrees(
      `end(${flush}) ${flush ? 'fails' : 'drops'} pending commands`,
      async ({ create, server, listen, note }) => {
        const client = create();
        listen(client, 'error');
        client.client('setname', 'ending');
        client.blpop('nothing', 0, note('blpop'));
        await until(async () =>
          (await server.clients()).some((it) => it.name === 'ending' && it.cmd === 'blpop'),
        );
        client.set('a', 1);
        client.end(flush);
        await until(async () => (await server.clients()).every((it) => it.name !== 'ending'));
        note('connected')(client.connected);
      },
    );
  }

  itAgrees('tells of its connection and its attempts', async ({ create, listen, note, seen }) => {
    const client = create();
    listen(client, 'ready');
    await seen('ready');
    const { attempts, times_connected, closing, connection_options: place, options } = client;
    note('state')(attempts, times_connected, closing, place.port, options.port);
    client.MULTI().ping().exec(note('multi'));
    client.BATCH().ping().exec(note('done'));
    await seen('done');
  });

  itAgrees('duplicates its options and its database', async ({ create, note, seen }) => {
    const client = create({ prefix: 'p:' });
    client.select(2);
    client.set('a', 1, note('set'));
    await seen('set');
    const copies = [
      client.duplicate({ return_buffers: true }),
      await promisify(client.duplicate).call(client),
    ];
    cleanUp(() => copies.forEach((copy) => copy.end(false)));
    note('ready')(copies[1].ready);
    for (const copy of copies) note('get')(await promisify(copy.get).call(copy, 'a'));
  });
});

describe('keyrail/legacy', () => {
  async function create(options = {}) {
    const client = redis.createClient({ url: (await sharedServer()).url, ...options });
    cleanUp(() => client.end(false));
    return client;
  }

  it("lets a program's own properties win over those that it did not always have", async () => {
    const client = await create();
    const own = {
      closing: true,
      retry_delay: 1,
      attempts: 2,
      command_queue: [],
      offline_queue: [],
    };
    assert.deepEqual({ ...Object.assign(client, own) }, { ...client, ...own });
    assert.equal(await promisify(client.ping).call(client), 'PONG');
  });

  it('gives the callback of duplicate the error of a client that cannot connect', async () => {
    const client = await create();
    const duplicate = promisify<object, unknown>(client.duplicate).bind(client);
    await assert.rejects(duplicate({ port: await freePort() }), { code: 'ECONNREFUSED' });
  });

  it('is ready on a server that refuses INFO', async () => {
    const client = await create({
      url: (await startServer({ config: ['rename-command INFO ""'] })).url,
    });
    await once(client, 'ready');
    assert.deepEqual(client.server_info, {});
  });

  it('returns false while many commands are unanswered, then emits drain, and idle at the end', async () => {
    const client = await create();
    await once(client, 'ready');
    const events: unknown[] = [];
    let answered = 0;
    for (const event of ['drain', 'idle']) client.on(event, () => events.push([event, answered]));
    let sent = 1;
    while (client.ping(() => answered++)) sent++;
    assert.deepEqual([sent, client.should_buffer], [1000, true]);
    await once(client, 'idle');
    assert.deepEqual(events, [
      ['drain', 500],
      ['idle', 1000],
    ]);
    assert.equal(client.should_buffer, false);
  });

  it('waits at most retry_max_delay, and stops after max_attempts', async () => {
    const client = await create({
      url: `redis://127.0.0.1:${await freePort()}`,
      retry_max_delay: 5,
      max_attempts: 3,
    });
    const seen: unknown[] = [];
    client
      .on('reconnecting', ({ delay }) => seen.push(delay))
      .on('error', ({ code }) => seen.push(code));
    await until(() => seen.includes('CONNECTION_BROKEN'));
    assert.deepEqual(seen, ['ECONNREFUSED', 5, 'ECONNREFUSED', 5, 'CONNECTION_BROKEN']);
  });

  for (const retries of [false, true]) {
    it(`sends a write that may have run ${retries ? 'again' : 'once'} with retry_unfulfilled_commands: ${retries}`, async () => {
      const server = await sharedServer();
      await server.call('DEL', 'once');
      const proxy = await startProxy(server);
      const client = await create({
        url: proxy.url,
        retry_unfulfilled_commands: retries,
        retry_max_delay: 5,
      });
      void proxy.cutAfterCommand((command) => /^incr$/i.test(command[0]));
      const outcome = await promisify(client.incr)
        .call(client, 'once')
        .catch(({ code }) => code);
      assert.equal(outcome, retries ? 2 : 'UNCERTAIN_STATE');
      assert.equal(await promisify(client.get).call(client, 'once'), retries ? '2' : '1');
    });
  }

  it('calls back in the order of the calls, around transactions too', async () => {
    const client = await create({ url: (await sharedServer()).url });
    const order: number[] = [];
    client.ping(() => order.push(1));
    client
      .multi()
      .ping()
      .exec(() => order.push(2));
    client.ping(() => order.push(3));
    client.info(() => order.push(4));
    await promisify(client.ping).call(client);
    assert.deepEqual(order, [1, 2, 3, 4]);
  });

  it('has the lengths of its queues, and its next delay', async () => {
    const client = redis.createClient({ port: await freePort(), retry_strategy: () => 12_345 });
    cleanUp(() => client.end(false));
    const { offline_queue, command_queue } = client;
    client.get('a');
    assert.deepEqual([offline_queue.length, command_queue.length, client.retry_delay], [1, 0, 200]);
    await once(client, 'reconnecting');
    assert.equal(client.retry_delay, 12_345);
  });

  it('runs no part of a transaction that has a bad argument, and tells every callback', async () => {
    const client = await create();
    const errors: Error[] = [];
    client
      .multi()
      .set('untouched', 1, (error) => errors.push(error!))
      .set('b', null as never)
      .exec((error) => errors.push(error!));
    assert.equal(await promisify(client.exists).call(client, 'untouched'), 0);
    assert.deepEqual(
      errors.map(({ name }) => name),
      ['TypeError', 'TypeError'],
    );
  });

  it('shows no password in an error or in the client', async () => {
    const { port } = await startServer({ password: 'right-one' });
    const wrong = await create({ url: undefined, port, password: 'wrong-one' });
    const [emitted] = await once(wrong, 'error');
    const client = await create({ url: undefined, port, password: 'right-one' });
    const given = await new Promise((resolve) => client.auth('wrong-one', resolve));
    assert.deepEqual([emitted.code, (given as any).code], ['WRONGPASS', 'WRONGPASS']);
    assert.doesNotMatch(
      inspect([emitted, given, client], { depth: 9 }) +
        inspect(client, { customInspect: false, depth: 9 }),
      /-one/,
    );
  });

  it('names what is wrong with its arguments', async () => {
    const port = await freePort();
    assert.throws(
      () => redis.createClient(`redis://127.0.0.1:${port}`, 'host'),
      /createClient takes/,
    );
    assert.throws(() => redis.createClient(port, { retry_strategy: 5 as never }), /retry_strategy/);
    assert.throws(() => redis.createClient(port, { family: 'IPv5' as never }), /family/);
    const client = await create();
    assert.throws(() => client.multi(['get', 'a'] as never), /array of commands/);
  });

  it('prints, debugs, lets what a callback throws be uncaught, and exits when unreferenced', async () => {
    const { port } = await startServer({ password: 'hidden-word' });
    const { code, stdout, stderr } = await runProgram(`
      import redis from 'keyrail/legacy';
      console.log(typeof redis.RedisClient.prototype.get, typeof redis.Multi.prototype.get);
      process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
      redis.debug_mode = true;
      const client = redis.createClient(${port});
      client.auth('hidden-word');
      client.set('a', 'b', redis.print);
      client.incr('a', redis.print);
      client.get('a', () => {
        const other = redis.createClient(${port});
        other.on('error', (error) => console.log(error.name, error.code, error.errors.length));
        other.set('a', 1);
        other.get('a');
        other.end(true);
        client.unref();
        throw new Error('mine');
      });
    `);
    assert.deepEqual(stdout.trim().split('\n'), [
      'function function',
      'Reply: OK',
      'ReplyError: ERR value is not an integer or out of range',
      'uncaughtException mine',
      'AggregateError NR_CLOSED 2',
    ]);
    assert.match(stderr, /> set a b\n[^]*< set OK/);
    assert.doesNotMatch(stderr, /hidden-word/);
    assert.equal(code, 0);
  });
});
