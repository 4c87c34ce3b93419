import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { runProgram, sharedServer, startProxy, startServer, until } from '@keyrail/test-utils';
import { Redis } from '.';
import { agree, failure, next, ours, record, recordWarnings, theirs } from './testing/compare';

const CLOSED = 'Error: Connection is closed.';

async function proxied() {
  const server = await sharedServer();
  await server.call('FLUSHALL');
  return startProxy(server);
}

async function refusing() {
  const proxy = await proxied();
  await proxy.refuse();
  return proxy;
}

describe('keyrail/ioredis connections', () => {
  describe('the constructor', () => {
    const FORMS: unknown[][] = [
      [],
      [7000],
      ['7000'],
      [7000, 'host'],
      ['host', 7000],
      ['host:7000'],
      ['//host:7000'],
      ['/tmp/redis.sock?db=2'],
      ['redis://user:p%40ss@host:7000/3?family=6&connectionName=7'],
      ['redis://host', 7000],
      ['redis://[::1]:7000'],
      ['rediss://:secret@host'],
      [{ port: '7001', db: '2', host: undefined }, 'redis://host:7000/1'],
      [null],
    ];
    const FIELDS = 'host port path db username password tls family connectionName'.split(' ');

    for (const form of FORMS) {
      it(`reads ${JSON.stringify(form)} as ioredis does`, () =>
        agree(async (side) => {
          const { options, status } = side.connect(...form, { lazyConnect: true });
          return [status, FIELDS.map((name) => options[name] || undefined)];
        }));
    }

    it('names what it cannot use', () => {
      assert.throws(() => new Redis(true as never), /Invalid argument: a boolean/);
      assert.throws(() => new Redis({ port: -1 }), /port must be a whole number/);
      assert.throws(() => new Redis({ port: -1, tls: 'RedisCloudFixed' as never }), /tls.ca/);
    });
  });

  it('signs in over TLS and a unix socket, with a database and a name', async () => {
    const users = { alice: 'on >secret ~* +@all' };
    const server = await startServer({ tls: true, unixSocket: true, password: 'other', users });
    const options = { username: 'alice', password: 'secret', db: 3, connectionName: 'mine' };
    const seen = await agree(async (side) => {
      const secure = side.connect(server.port, server.host, {
        ...options,
        tls: { ca: server.tls!.ca },
      });
      const local = side.connect(server.path, options);
      const copy = local.duplicate({ connectionName: 'copy' });
      const lines = await Promise.all([secure, local, copy].map((it) => it.client('INFO')));
      await copy.quit();
      return lines.map((line) =>
        String(line)
          .match(/ (name|db|user)=\S*/g)!
          .join(''),
      );
    });
    assert.equal(seen[2], ' name=copy db=3 user=alice');
  });

  it('opens its streams through a Connector', async () => {
    const server = await sharedServer();
    const unused = await refusing();
    const seen = await agree(async (side) => {
      let streams = 0;
      class Connector extends side.Redis.AbstractConnector {
        async connect() {
          streams++;
          return (this.stream = connect(server.port, server.host));
        }
      }
      return [await side.connect(unused.url, { Connector }).ping(), streams];
    });
    assert.deepEqual(seen, ['PONG', 1]);
  });

  it('goes through the statuses of a life with a lost connection', async () => {
    const log = await agree(async (side) => {
      const proxy = await proxied();
      const redis = side.connect(proxy.url);
      const log = record(redis);
      log.push(redis.status, `${await failure(redis.connect())}`);
      await next(redis, 'ready');
      proxy.cut();
      await next(redis, 'reconnecting');
      log.push(redis.status);
      await next(redis, 'ready');
      await redis.quit();
      await next(redis, 'end');
      log.push(redis.status, `${await failure(redis.get('k'))}`, `${await failure(redis.quit())}`);
      await redis.connect();
      return [...log, redis.status];
    });
    assert.deepEqual(log.slice(2, 7), [
      'connecting',
      'connect',
      'ready',
      'close',
      'reconnecting 50',
    ]);
  });

  it('waits under lazyConnect for the first command', async () => {
    const seen = await agree(async (side) => {
      const proxy = await proxied();
      const [used, unused] = [1, 2].map(() => side.connect(proxy.url, { lazyConnect: true }));
      const log = record(unused);
      const before = used.status;
      await used.ping();
      unused.disconnect();
      await next(unused, 'end');
      return [before, used.status, log, proxy.totalConnections];
    });
    assert.deepEqual(seen, ['wait', 'ready', ['close', 'end'], 1]);
  });

  it('runs what was issued before disconnect(), and rejects what is blocked', async () => {
    const seen = await agree(async (side) => {
      const server = await sharedServer();
      await server.call('FLUSHALL');
      const redis = side.connect(server.url);
      await redis.ping();
      // Whether ioredis still gets the reply is a matter of luck.
      redis.set('k', 'v').catch(() => {});
      const blocked = failure(redis.blpop('none', 0));
      redis.disconnect();
      return [
        [await until(() => server.call('GET', 'k')), await blocked],
        await redis.pipeline().get('k').exec(),
        await failure(redis.multi().get('k').exec()),
      ];
    });
    assert.deepEqual(seen, [['v', CLOSED], [[CLOSED]], CLOSED]);
  });

  it('comes back to the selected database after disconnect(true)', async () => {
    const seen = await agree(async (side) => {
      const proxy = await proxied();
      const redis = side.connect(proxy.url);
      const selected = next(redis, 'select');
      await redis.select(2);
      redis.disconnect(true);
      await next(redis, 'ready');
      return [
        await selected,
        / db=2 /.test(`${await redis.client('INFO')}`),
        proxy.totalConnections,
      ];
    });
    assert.deepEqual(seen, [[2], true, 2]);
  });

  it('obeys retryStrategy and maxRetriesPerRequest', async () => {
    const { url } = await refusing();
    const seen = await agree(async (side) => {
      const retryStrategy = (times) => (times < 4 ? times : null);
      const redis = side.connect(url, { maxRetriesPerRequest: 1, retryStrategy });
      const log = record(redis);
      const ended = next(redis, 'end');
      const first = await failure(redis.get('k'));
      const second = await failure(redis.get('k'));
      await ended;
      return [first, second, log];
    });
    assert.match(seen[0] as string, /^MaxRetriesPerRequestError/);
    assert.equal(seen[1], CLOSED);
  });

  it('rejects connect() at the first failure, but tries on and keeps what waits', async () => {
    const seen = await agree(async (side) => {
      const proxy = await refusing();
      let attempts = 0;
      const retryStrategy = (times) => ((attempts = times), 1);
      const redis = side.connect(proxy.url, {
        lazyConnect: true,
        maxRetriesPerRequest: null,
        retryStrategy,
      });
      const error = await failure(redis.connect());
      const reply = redis.incr('n');
      await until(() => attempts > 25);
      await proxy.accept();
      return [error, await reply];
    });
    assert.deepEqual(seen, [CLOSED, 1]);
  });

  it('rejects at once without an offline queue, and after commandTimeout', async () => {
    const errors = await agree(async (side) => {
      const { url } = await proxied();
      const impatient = side.connect(url, { enableOfflineQueue: false });
      const timed = side.connect(url, { commandTimeout: 200 });
      return [await failure(impatient.get('k')), await failure(timed.blpop('none', 5))];
    });
    assert.equal(errors[1], 'Error: Command timed out');
  });

  it('reports a wrong password and tries on', async () => {
    const server = await startServer({ password: 'right' });
    const seen = await agree(async (side) => {
      const retryStrategy = (times) => (times < 2 ? 5 : null);
      const redis = side.connect(server.port, server.host, { password: 'wrong', retryStrategy });
      const log = record(redis, 'connecting connect close reconnecting end');
      const [[reported], rejected] = await Promise.all([
        next(redis, 'error'),
        failure(redis.get('k')),
        next(redis, 'end'),
      ]);
      redis.options.password = 'right';
      await redis.connect();
      return [reported, rejected, log, await redis.ping()];
    });
    assert.match(seen[1] as string, /^ReplyError: WRONGPASS/);
  });

  for (const verdict of [false, true, 2]) {
    it(`obeys a reconnectOnError that gives ${verdict}`, async () => {
      const [primary, replica] = [
        await sharedServer(),
        await startServer({ args: ['--maxmemory', '1'] }),
      ];
      const seen = await agree(async (side) => {
        const proxy = await startProxy(replica);
        const redis = side.connect(proxy.url, {
          reconnectOnError: (error) => /OOM/.test(error.message) && verdict,
        });
        await redis.ping();
        proxy.retarget(primary);
        const ready = next(redis, 'ready');
        const outcome = await redis.set('k', 'v').catch(() => 'failed');
        if (verdict) await ready;
        return [outcome, proxy.totalConnections];
      });
      assert.deepEqual(seen, [verdict === 2 ? 'OK' : 'failed', verdict ? 2 : 1]);
    });
  }

  it('repeats a command in its own database, whichever is selected by then', async () => {
    const [primary, full] = [
      await sharedServer(),
      await startServer({ args: ['--maxmemory', '1'] }),
    ];
    await primary.call('FLUSHALL');
    const proxy = await startProxy(full);
    const redis = ours.connect(proxy.url, { db: 3, reconnectOnError: () => 2 });
    await redis.ping();
    proxy.retarget(primary);
    const replies = await Promise.all([
      redis.set('early', 'v'),
      redis.pipeline().incr('n').exec(),
      redis.select(5),
      redis.set('late', 'v'),
    ]);
    assert.deepEqual(replies, ['OK', [[null, 1]], 'OK', 'OK']);
    const { db0, db3, db5 } = await primary.info('keyspace');
    assert.deepEqual([db0, db3.split(',')[0], db5.split(',')[0]], [undefined, 'keys=2', 'keys=1']);
  });

  it('gives its socket as stream, and replaces one that is destroyed', async () => {
    const server = await sharedServer();
    const seen = await agree(async (side) => {
      const redis = side.connect(server.url);
      await redis.ping();
      const first = redis.stream;
      const port = first.remotePort;
      first.destroy();
      await next(redis, 'ready');
      const info = await redis.client('INFO');
      return [port, first === redis.stream, info.includes(`:${redis.stream.localPort} `)];
    });
    assert.deepEqual(seen, [server.port, false, true]);
  });

  it('sends a write again if autoResendUnfulfilledCommands is true', async () => {
    const reply = await agree(async (side) => {
      const proxy = await proxied();
      void proxy.cutAfterCommand('INCR');
      return side.connect(proxy.url, { autoResendUnfulfilledCommands: true }).incr('n');
    });
    assert.equal(reply, 2);
  });

  it('gives null after blockingTimeout, connected or not', async () => {
    const replies = await agree(async (side) => {
      const [live, dead] = [await proxied(), await refusing()];
      const [blocked, silent, offline] = [live, live, dead].map(({ url }) =>
        side.connect(url, { blockingTimeout: 50, blockingTimeoutGrace: 10 }),
      );
      await Promise.all([blocked.ping(), silent.ping()]);
      const replies = [await blocked.blpop('none', 0), await offline.brpop('none', 5)];
      live.stall();
      return [...replies, await silent.xread('BLOCK', 10, 'STREAMS', 'none', '$')];
    });
    assert.deepEqual(replies, [null, null, null]);
  });

  it('holds a command to commandTimeout while there is no connection', async () => {
    const { url } = await refusing();
    const error = await agree<unknown>((side) =>
      failure(side.connect(url, { commandTimeout: 20 }).get('k')),
    );
    assert.equal(error, 'Error: Command timed out');
  });

  it('runs what was called before quit(), though it is not connected yet', async () => {
    const replies = await agree(async (side) => {
      const redis = side.connect((await proxied()).url);
      return Promise.all([redis.incr('n'), redis.multi().incr('n').exec(), redis.quitBuffer()]);
    });
    assert.deepEqual(replies, [1, [[null, 2]], Buffer.from('OK')]);
  });

  describe('signing in', () => {
    it('warns of a password that is not needed, and uses it once it is', async () => {
      const server = await startServer();
      const warnings = recordWarnings();
      const redis = ours.connect(server.url, { password: 'secret', db: 1 });
      const log = record(redis);
      assert.equal(await redis.incr('n'), 1);
      assert.deepEqual(log, ['connecting', 'connect', 'ready']);
      assert.match(warnings.join(), /^The server's `default` user does not require a password/);

      await redis.watch('n');
      await server.call('CONFIG', 'SET', 'requirepass', 'secret');
      redis.stream.destroy();
      await next(redis, 'close');
      assert.equal(await redis.incr('n'), 2);
      assert.equal(await redis.multi().incr('n').exec(), null);
    });

    it('takes a missing password for an error, and tries on', async () => {
      const server = await startServer({ password: 'secret' });
      const seen = await agree(async (side) => {
        const redis = side.connect(server.port, server.host, { retryStrategy: () => 5 });
        const [[reported], rejected] = await Promise.all([
          next(redis, 'error'),
          failure(redis.get('k')),
        ]);
        redis.options.password = 'secret';
        await next(redis, 'ready');
        return [reported, rejected];
      });
      assert.match(seen[0] as string, /^ReplyError: NOAUTH/);
    });

    it('stays the user of auth() on later connections, until the options name another', async () => {
      const users = { alice: 'on >a ~* +@all', bob: 'on >b ~* +@all' };
      const server = await startServer({ password: 'secret', users });
      const redis = ours.connect(server.port, server.host);
      const userAfterLoss = async () => {
        redis.stream.destroy();
        await next(redis, 'ready');
        return redis.acl('WHOAMI');
      };
      await redis.auth('secret');
      assert.equal(await userAfterLoss(), 'default');
      await redis.hello(2, 'AUTH', 'alice', 'a');
      await failure(redis.auth('bob', 'wrong'));
      assert.equal(await userAfterLoss(), 'alice');
      Object.assign(redis.options, { username: 'bob', password: 'b' });
      assert.equal(await userAfterLoss(), 'bob');
    });

    it('goes without connectionName where the server has no CLIENT, or denies it', async () => {
      const warnings = recordWarnings();
      for (const args of [
        ['--rename-command', 'CLIENT', ''],
        ['--user', 'default', 'on', 'nopass', '~*', '+@all', '-client'],
      ]) {
        const { url } = await startServer({ args });
        const seen = await agree(async (side) => {
          const redis = side.connect(url, { connectionName: 'mine' });
          const log = record(redis);
          return [await redis.echo('up'), log];
        });
        assert.deepEqual(seen, ['up', ['connecting', 'connect', 'ready']]);
      }
      assert.equal(warnings.filter((it) => /without its connectionName/.test(it)).length, 2);
    });

    it('shows clientInfoTag to the server', async () => {
      const redis = ours.connect((await sharedServer()).url, { clientInfoTag: 'shop' });
      assert.match(await redis.client('INFO'), / lib-name=keyrail\(shop\) /);
    });
  });

  it('is not ready while the server is loading', async () => {
    const server = await startServer({ args: ['--enable-debug-command', 'yes'] });
    await server.call('DEBUG', 'POPULATE', '1500');
    await server.call('SAVE');
    const args = ['--key-load-delay', '200', '--loading-process-events-interval-bytes', '1024'];
    await server.restart({ args, loading: true });
    assert.equal(await ours.connect(server.url).dbsize(), 1500);
  });

  it('can connect straight after disconnect()', async () => {
    const proxy = await proxied();
    const redis = ours.connect(proxy.url);
    for (let round = 0; round < 5; round++) {
      redis.disconnect();
      await redis.connect();
    }
    assert.equal(await redis.ping(), 'PONG');
    await until(() => proxy.liveConnections === 1);
  });

  it('stays closed when its retryStrategy disconnects it', async () => {
    const server = await startServer({ password: 'right' });
    for (const url of [(await refusing()).url, `redis://:wrong@${server.address}`]) {
      const redis: Redis = ours.connect(url, { retryStrategy: () => (redis.disconnect(), 1) });
      const log = record(redis, 'close reconnecting end');
      await Promise.all([failure(redis.ping()), next(redis, 'end')]);
      assert.deepEqual([redis.status, log], ['end', ['close', 'end']]);
    }
  });

  it('warns once, and lets the process exit, when nobody listens to errors', async () => {
    const { url } = await refusing();
    const { code, stderr } = await runProgram(`
      import Redis from 'keyrail/ioredis';
      const redis = new Redis('${url}', { retryStrategy: (times) => (times < 3 ? 1 : 60_000) });
      redis.on('reconnecting', (delay) => delay > 1 && redis.disconnect());`);
    assert.equal(code, 0);
    assert.equal(stderr.match(/ECONNREFUSED/g)?.length, 1);
  });

  describe('unlike ioredis', () => {
    it('does not send a write again that may have run', async () => {
      const outcomes: unknown[] = [];
      for (const side of [theirs, ours]) {
        const proxy = await proxied();
        const redis = side.connect(proxy.url);
        void proxy.cutAfterCommand('INCR');
        const reply = await redis.incr('n').catch((error) => [error.message, error.mayHaveRun]);
        void proxy.cutAfterCommand('GET');
        outcomes.push([reply, await redis.get('n')]);
      }
      assert.deepEqual(outcomes, [
        [2, '2'],
        [['Connection is closed.', true], '1'],
      ]);
    });
  });
});
