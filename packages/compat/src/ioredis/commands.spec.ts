import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { cleanUp, FLAVORS, runProgram, sharedServer, startProxy } from '@keyrail/test-utils';
import * as entry from 'keyrail/ioredis';
import { Redis, ReplyError } from '.';
import { agree, failure, ours, theirs } from './testing/compare';

/** Runs the scenario on an empty server, once for each implementation. */
async function same(scenario, options = {}, flavor?) {
  const server = await sharedServer(flavor);
  return agree<any>(async (side) => {
    await server.call('FLUSHALL');
    return scenario(side.connect(server.port, server.host, options), side.Redis, server);
  });
}

const SESSION = `
  set s 10; set s 11 EX 100 GET; set s 12 NX; get s; get none; incr s; incrbyfloat s 0.5; append s x
  mset a 1 b 2; mget a none b; getrange s 0 1; exists a b; type a; rename a c; copy c d; del c d
  expire b 100; persist b; ttl b; setbit bits 7 1; bitcount bits; bitop AND both bits bits
  bitfield bits GET u4 0; hset h f 1 g 2; hgetall h; hgetall none; hmget h f none; hkeys h
  hincrbyfloat h f 0.5; hscan h 0; rpush l 3 1 2; lrange l 0 -1; sort l DESC; lpos l 1; lpop l 1
  lmove l m LEFT RIGHT; blpop l 1; lmpop 2 none m LEFT; lpop none 2; sadd t 1 2; smembers t
  smismember t 1 3; sinterstore u t t; zadd z 1 a inf b; zrange z 0 -1 WITHSCORES; zscore z b
  zunion 1 z WITHSCORES; zrank z none; bzpopmin z 1; zpopmax z; geoadd g 13.36 38.11 p; geopos g p
  pfadd p a; pfcount p; xadd x 1-1 f v; xrange x - +; xread STREAMS x 0; xgroup CREATE x group 0
  xreadgroup GROUP group me STREAMS x >; object ENCODING t; memory USAGE none; keys t; dbsize
  eval return{KEYS[1],ARGV[1],1.5} 1 k v; config GET maxmemory; client GETNAME; ping; echo é
  sort t BY w* GET # GET o* STORE sorted; sort_ro t BY w*; publish c m; spublish c m; watch a b
  unwatch; scan 0 MATCH none; lpop s; get a b; zunionstore zz 2 z z; georadius g 13 38 100 km STORE gg`
  .trim()
  .split(/\s*[;\n]\s*/)
  .map((line) => line.split(' '));

async function play(redis, suffix = '') {
  const replies: unknown[] = [];
  for (const [name, ...args] of SESSION)
    replies.push(await redis[name + suffix](...args).catch((error) => error));
  return replies;
}

describe('keyrail/ioredis commands', () => {
  for (const flavor of FLAVORS) {
    it(`gives ioredis's replies on ${flavor}, as strings and as Buffers`, async () => {
      assert.deepEqual((await same((redis) => play(redis), {}, flavor)).length, SESSION.length);
      assert.deepEqual(
        (await same((redis) => play(redis, 'Buffer'), {}, flavor))[0],
        Buffer.from('OK'),
      );
    });
  }

  it('has every method of ioredis', () => {
    const reference = theirs.connect({ lazyConnect: true });
    const missing = reference.getBuiltinCommands().filter((name) => !(name in Redis.prototype));
    assert.deepEqual(missing, []);
  });

  it("carries the entry point's exports, which may be assigned to it", () => {
    for (const [name, value] of Object.entries(entry)) assert.equal(Redis[name], value, name);
    assert.equal(Object.assign(Redis, entry).Cluster, entry.Cluster);
  });

  it('has none of the members by which libraries know node-redis', () => {
    const redis = ours.connect({ lazyConnect: true });
    for (const name of ['pSubscribe', 'sSubscribe', 'isOpen', 'hGetAll'])
      assert.ok(!(name in redis));
  });

  it('puts keyPrefix where ioredis does', async () => {
    const server = await sharedServer();
    const sent = await agree(async (side) => {
      await server.call('FLUSHALL');
      const proxy = await startProxy(server);
      const redis = side.connect(proxy.url, { keyPrefix: 'p:' });
      await redis.ping();
      const start = proxy.commands.length;
      const replies = await play(redis);
      redis.defineCommand('script', { lua: 'return KEYS' });
      await redis.call('GET', Buffer.from('k'));
      await (redis as any).script(1, 'k', 'v');
      await redis.multi().get('k').exec();
      await redis.ssubscribe('shard');
      const commands = proxy.commands.slice(start).filter(([name]) => name !== 'PING');
      return [commands.map(([name, ...args]) => [name.toLowerCase(), ...args].join(' ')), replies];
    });
    assert.ok(sent[0].includes('mset p:a 1 p:b 2'));
  });

  it('flattens arrays and turns any value into a string', async () => {
    const list = await same(async (redis) => {
      await redis.rpush('l', null, undefined, 1.5, NaN, true, {}, [1, [2, 3]], 10n, -0, Infinity);
      return redis.lrange(['l', 0], -1);
    });
    assert.deepEqual(list.slice(0, 3), ['', '', '1.5']);
  });

  it('takes objects and Maps, with __proto__ as an ordinary field', async () => {
    const [hash] = await same(async (redis) => {
      await redis.hset('h', JSON.parse('{ "__proto__": "x", "list": [1, 2], "none": null }'));
      await redis.hmset('h', new Map([['map', Buffer.from('é')]]));
      await redis.mset(new Map([['a', 1]]));
      await redis.msetnx({ b: 2 });
      return [
        await redis.hgetall('h'),
        await redis.mget('a', 'b'),
        await redis.call('HGETALL', 'h'),
      ];
    });
    assert.deepEqual(Object.keys(hash), ['__proto__', 'list', 'none', 'map']);
  });

  it('calls back, and still gives a promise', async () => {
    const seen = await same(async (redis) => {
      const calls: unknown[] = [];
      const reply = await redis.set('k', 'v', (...args) => calls.push(args));
      redis.lpop('k', (...args) => calls.push(args));
      await new Promise((resolve) =>
        redis.call('get', ['k'], (...args) => resolve(calls.push(args))),
      );
      return [reply, calls];
    });
    assert.deepEqual(seen[1][2], [null, 'v']);
  });

  it('makes what a callback throws an uncaught exception', async () => {
    const { url } = await sharedServer();
    const { stdout } = await runProgram(`
      import Redis from 'keyrail/ioredis';
      const redis = new Redis('${url}');
      process.on('uncaughtException', (error, origin) => { console.log(origin); redis.quit(); });
      redis.ping(() => { throw new Error('mine'); });`);
    assert.equal(stdout.trim(), 'uncaughtException');
  });

  it('rejects with a ReplyError that names the command', async () => {
    const seen = await same(async (redis, Class) => {
      const error = await failure<ReplyError>(redis.incr('a', 1));
      return [error, error instanceof Class.ReplyError, error.command];
    });
    assert.deepEqual(seen.slice(1), [true, { name: 'incr', args: ['a', '1'] }]);
  });

  it('gives integers as strings under stringNumbers', async () => {
    const reply = await same((redis) => redis.incrby('n', '9007199254740993'), {
      stringNumbers: true,
    });
    assert.equal(reply, '9007199254740993');
  });

  it('shows the caller under showFriendlyErrorStack', async () => {
    const shown = await same(
      async function theCaller(redis) {
        return /theCaller/.test((await failure(redis.get())).stack!);
      },
      { showFriendlyErrorStack: true },
    );
    assert.equal(shown, true);
  });

  it('sends a Command, and lets transformers be set', async () => {
    const replies = await same(async (redis, { Command }) => {
      Command.setArgumentTransformer('ECHO', (args) => [args.join('+')]);
      Command.setReplyTransformer('ECHO', (reply) => [reply]);
      const command = new Command('ping', ['é'], { replyEncoding: 'utf8' });
      redis.sendCommand(command);
      return [
        await command.promise,
        await redis.sendCommand(new Command('ping')),
        await redis.call('ECHO', 1, 2),
      ];
    });
    assert.deepEqual(replies, ['é', Buffer.from('PONG'), ['1+2']]);
  });

  it('passes every command through a sendCommand that is replaced', async () => {
    const seen = await same(
      async (redis) => {
        await redis.ping();
        const sent: unknown[] = [];
        const { sendCommand } = redis;
        redis.sendCommand = function (command, ...rest) {
          sent.push([
            command.name,
            command.args.join(),
            command.inTransaction,
            command.pipelineIndex,
          ]);
          return sendCommand.call(this, command, ...rest);
        };
        const replies = [
          await redis.hset('h', { f: 1 }),
          await redis.hgetall('h'),
          await failure(redis.get('h')),
          await redis.pipeline().hgetBuffer('h', 'f').multi().hgetall('h').exec().exec(),
          await redis.multi().hgetallBuffer('h').lpop('h').exec(),
          await failure(redis.multi().set('k').exec()),
        ];
        return [sent, replies];
      },
      { keyPrefix: 'p:' },
    );
    assert.deepEqual(seen[0][0], ['hset', 'p:h,f,1', false, undefined]);
  });

  it('has the members that add a command, or send any', async () => {
    const replies = await same(async (redis, { Command, Pipeline }) => {
      redis.addBuiltinCommand('ECHO');
      const command = new Command('mset', [{ a: 1, b: 2 }], { keyPrefix: '{p}' });
      return [
        await redis.send_command('echo', ['a']),
        await redis.pipeline().ECHOBuffer('b').exec(),
        await redis.createBuiltinCommand('echo').string.call(redis, 'c'),
        await new Pipeline(redis).addBatch([['echo', 'd']]).exec(),
        [command.args, command.getKeys(), command.getSlot()],
      ];
    });
    assert.deepEqual(replies[4][1], ['{p}a', '{p}b']);
  });

  it('counts the commands of a tick under enableAutoPipelining', async () => {
    const sizes = await same(
      async (redis) => {
        await redis.ping();
        const replies = [redis.get('k'), redis.incr('n'), redis.echo('left out'), redis.info()];
        const during = redis.autoPipelineQueueSize;
        await Promise.all(replies);
        return [during, redis.autoPipelineQueueSize];
      },
      { enableAutoPipelining: true, autoPipeliningIgnoredCommands: ['echo'] },
    );
    assert.deepEqual(sizes, [2, 0]);
  });

  it('reads a hash whose field is a read-only member of every object', async () => {
    Object.defineProperty(Object.prototype, 'fixed', { configurable: true });
    cleanUp(() => delete (Object.prototype as any).fixed);
    const entries = await same(async (redis) => {
      await redis.hset('h', 'fixed', 1);
      return Object.entries(await redis.hgetall('h'));
    });
    assert.deepEqual(entries, [['fixed', '1']]);
  });

  it('keeps a blocked command ahead of those behind it', async () => {
    const replies = await same((redis) =>
      Promise.all([redis.blpop('l', 0.01), redis.rpush('l', 'a')]),
    );
    assert.deepEqual(replies, [null, 1]);
  });

  describe('defineCommand', () => {
    const lua = 'return {KEYS[1], ARGV[1]}';

    it('adds methods to the client and its pipelines, and to no other', async () => {
      const replies = await same(
        async (redis) => {
          const other = redis.duplicate({ lazyConnect: true });
          redis.defineCommand('counted', { lua, readOnly: true });
          return [
            await redis.fixed(['k', 'v']),
            await redis.countedBuffer(1, 'k', 'v'),
            await redis.pipeline().fixed('a', 'b').counted(1, 'c', 'd').exec(),
            await redis
              .multi([['fixed', 'a', 'b']])
              .fixedBuffer('c', 'd')
              .exec(),
            [other.fixed, other.counted, other.pipeline().counted].map((it) => typeof it),
          ];
        },
        { scripts: { fixed: { lua, numberOfKeys: 1 } } },
      );
      assert.deepEqual(replies[4], ['function', 'undefined', 'undefined']);
    });

    it('keeps its place in line on first use, goes by hash after, and survives a flush', async () => {
      const replies = await same(async (redis, _, server) => {
        await server.call('SCRIPT', 'FLUSH');
        await server.call('CONFIG', 'RESETSTAT');
        redis.defineCommand('bump', { lua: 'return redis.call("incr", KEYS[1])', numberOfKeys: 1 });
        const first = await Promise.all([redis.bump('n'), redis.get('n'), redis.bump('n')]);
        const { cmdstat_evalsha } = await server.info('commandstats');
        await server.call('SCRIPT', 'FLUSH');
        return [first, cmdstat_evalsha.split(',')[0], await redis.bump('n')];
      });
      assert.deepEqual(replies, [[1, '1', 2], 'calls=1', 3]);
    });
  });

  it('streams the pages of a scan', async () => {
    const counts = await same(async (redis) => {
      const names = Array.from({ length: 300 }, (_, index) => `name:${index}`);
      await redis.mset(names.flatMap((name) => [name, 1]));
      await redis.sadd('set', names);
      await redis.hset('hash', 'f', 'v');
      await redis.zadd('zset', 1, 'm');
      const all = async (stream) => (await stream.toArray()).flat().sort();
      return [
        (await all(redis.scanStream({ match: 'name:*', count: 20 }))).length,
        await all(redis.scanBufferStream({ type: 'set' })),
        await all(redis.sscanStream('set', { match: 'name:29?' })),
        await all(redis.hscanStream('hash', { noValues: true })),
        await all(redis.zscanBufferStream('zset')),
        await failure(all(redis.sscanStream('hash'))),
      ];
    });
    assert.equal(counts[0], 300);
  });

  describe('pipeline and multi', () => {
    it('give a pair for each command', async () => {
      const [pipeline, multi] = await same(async (redis) => {
        const fill = (batch) =>
          batch.hset('h', { f: 'v' }).lpop('h').hgetall('h').hgetBuffer('h', 'f').call('del', 'h');
        return [await fill(redis.pipeline()).exec(), await fill(redis.multi()).exec()];
      });
      assert.deepEqual(pipeline, multi);
      assert.deepEqual(multi[2], [null, { f: 'v' }]);
    });

    it('take an array, have a length and may be empty', async () => {
      const seen = await same(async (redis) => {
        const batches = [redis.pipeline([['incr', 'n']]), redis.multi([['incr', 'n']])];
        const seen = batches.map((batch) => batch.length);
        for (const batch of [...batches, redis.pipeline(), redis.multi()])
          seen.push(await batch.exec());
        return [await redis.get('n'), seen];
      });
      assert.equal(seen[0], '2');
    });

    it('call back for each command and for the whole', async () => {
      const calls = await same(async (redis) => {
        const calls: unknown[] = [];
        const note = (...args) => calls.push(args);
        for (const batch of [redis.pipeline(), redis.multi()]) {
          batch.set('k', 1, note).lpop('k', note);
          await new Promise((resolve) => batch.exec((...args) => resolve(note(...args))));
        }
        return calls;
      });
      assert.deepEqual(calls[3], [null, 'QUEUED']);
    });

    it('run nothing of a transaction that the server refuses', async () => {
      const seen = await same(async (redis) => {
        const error = await failure<ReplyError>(redis.multi().set('k', 1).get().exec());
        return [error, error.command, error.previousErrors, await redis.get('k')];
      });
      assert.match(seen[0], /^ReplyError: EXECABORT/);
    });

    it('tell a refused command of a transaction why, and the others that they were queued', async () => {
      const calls = await same(async (redis) => {
        const calls: unknown[] = [];
        const note = (...args) => calls.push(args);
        await failure(redis.multi().set('k', 1, note).get(note).exec());
        return calls;
      });
      assert.deepEqual(calls[0], [null, 'QUEUED']);
    });

    it('keep a script in its place after SCRIPT FLUSH', async () => {
      const server = await sharedServer();
      const scripts = { read: { lua: 'return redis.call("get", KEYS[1])', numberOfKeys: 1 } };
      const redis: any = ours.connect(server.url, { scripts });
      await Promise.all([redis.set('k', 'old'), redis.read('k'), redis.script('FLUSH')]);
      const [[, reply]] = await redis.pipeline().read('k').set('k', 'new').exec();
      assert.equal(reply, 'old');
    });

    it('give null when a watched key has changed', async () => {
      const reply = await same(async (redis, _, server) => {
        await redis.watch('k');
        await server.call('SET', 'k', 'theirs');
        return [await redis.multi().set('k', 'mine').exec(), await redis.get('k')];
      });
      assert.deepEqual(reply, [null, 'theirs']);
    });

    it('allow a transaction inside a pipeline, and one without a pipeline', async () => {
      const [inline, bare] = await same(async (redis) => [
        await redis
          .pipeline()
          .get('k')
          .multi()
          .hset('h', 'f', 1)
          .hgetall('h')
          .lpop('h')
          .exec()
          .get('k')
          .exec(),
        await Promise.all([
          redis.multi({ pipeline: false }),
          redis.incr('k'),
          redis.lpop('k'),
          redis.exec(),
        ]),
      ]);
      assert.deepEqual(inline[2], [null, 'QUEUED']);
      assert.deepEqual(bare[3][0], [null, 1]);
    });

    it('name a command that the array form does not know', () => {
      const redis = ours.connect({ lazyConnect: true });
      assert.throws(() => redis.pipeline([['GET', 'k']]), /no command GET/);
    });
  });

  describe('unlike ioredis', () => {
    it('keeps a large integer exact, and sends a Uint8Array as bytes', async () => {
      const server = await sharedServer();
      const outcomes: unknown[] = [];
      for (const side of [theirs, ours]) {
        const redis = side.connect(server.url);
        await redis.mset('n', '9007199254740992', 'bytes', new Uint8Array([65, 66]));
        outcomes.push([await redis.incr('n'), await redis.get('bytes')]);
      }
      assert.deepEqual(outcomes, [
        [9007199254740992, '65,66'],
        [9007199254740993n, 'AB'],
      ]);
    });

    it('runs a batch once, however often exec() is called', async () => {
      const redis = ours.connect((await sharedServer()).url);
      await redis.del('n');
      const multi = redis.multi().incr('n');
      assert.deepEqual(await multi.exec(), await multi.exec());
      assert.equal(await redis.get('n'), '1');
    });

    it('shows no password in an error or in the client', async () => {
      const redis = ours.connect((await sharedServer()).url);
      const error = await failure(redis.auth('nobody', 'hunter2'));
      const idle = ours.connect({ password: 'hunter2', lazyConnect: true });
      assert.ok(error instanceof ReplyError);
      assert.doesNotMatch(inspect([error, idle], { depth: 9 }), /hunter2/);
    });
  });
});
