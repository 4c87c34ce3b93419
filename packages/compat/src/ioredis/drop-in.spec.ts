// Where `keyrail/ioredis` differs on purpose, the drop-in has to answer as the original does.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { sharedServer, startCluster, startProxy, startSentinels, until } from '@keyrail/test-utils';
import * as compare from './testing/compare';

const { failure, next, recordWarnings } = compare;
/** It is no workspace, so it has no name to be imported by. */
const DROP_IN = join(__dirname, '../../../drop-ins/ioredis');
const dropIn = compare.sideOf(require(DROP_IN));

async function same(scenario, options = {}) {
  const server = await sharedServer();
  return compare.agree<any>(async (side) => {
    await server.call('FLUSHALL');
    return scenario(side.connect(server.url, options), side.Redis, server);
  }, dropIn);
}

describe('@keyrail/ioredis', () => {
  it('rounds a large integer, and sends a Uint8Array as text', async () => {
    const replies = await same(async (redis) => {
      await redis.mset('n', 2 ** 54, 'bytes', new Uint8Array([65, 66]));
      return [
        await redis.incrby('n', 0),
        await redis.bitfield('bytes', 'GET', 'u8', 0),
        await redis.multi().incrby('n', 0).get('bytes').exec(),
      ];
    });
    assert.deepEqual(replies[2], [
      [null, 2 ** 54],
      [null, '65,66'],
    ]);
  });

  it("leaves the client's keyPrefix out of a Command, a pattern and a reply", async () => {
    const replies = await same(
      async (redis, { Command }) => {
        await redis.sendCommand(new Command('set', ['bare', 1]));
        await redis.set('k', 1);
        return [await redis.keys('app:*'), await redis.keys('bare')];
      },
      { keyPrefix: 'app:' },
    );
    assert.deepEqual(replies, [['app:k'], ['bare']]);
  });

  it('takes only the commands of a subscriber or a monitor', async () => {
    const replies = await same(async (redis) => {
      const monitor = await redis.monitor();
      const refusal = await failure(monitor.get('k'));
      monitor.disconnect();
      await redis.subscribe('news');
      const seen = [await failure(redis.get('k')), await redis.ping('p'), redis.condition.select];
      await redis.unsubscribe();
      return [refusal, ...seen, await redis.get('k')];
    });
    assert.deepEqual(replies[2], ['pong', 'p']);
  });

  it('subscribes again when connect() follows disconnect()', async () => {
    const closed = await same(async (redis, _, server) => {
      await next(redis, 'ready');
      await redis.subscribe('again');
      redis.disconnect();
      await next(redis, 'end');
      const closed = await failure(redis.get('k'));
      await redis.connect();
      let isHeard = false;
      redis.on('message', () => (isHeard = true));
      await until(async () => (await server.call('PUBLISH', 'again', 'm'), isHeard));
      return closed;
    });
    assert.equal(closed, 'Error: Connection is closed.');
  });

  it('lets quit() wait for a blocked command', async () => {
    const replies = await same((redis) => Promise.all([redis.blpop('none', 0.05), redis.quit()]));
    assert.deepEqual(replies, [null, 'OK']);
  });

  it('names the library to the server', async () => {
    const name = await same(
      async (redis) => /lib-name=.* lib-ver=\S+/.exec(await redis.client('INFO'))![0],
    );
    assert.equal(name, 'lib-name=ioredis lib-ver=5.11.1');
  });

  it('has the transformers and the bytes of a Command, which packages reach for', async () => {
    const seen = await same(async (redis, { Command }) => {
      Command._transformer.reply.echo = (reply) => [reply];
      const changed = await redis.echo('a');
      delete Command._transformer.reply.echo;
      const bytes = [['é'], [Buffer.from('é')]].map((args) =>
        new Command('echo', args).toWritable(),
      );
      return [changed, await redis.echo('a'), bytes];
    });
    assert.deepEqual(seen.slice(0, 2), [['a'], 'a']);
  });

  it("has the original's utilities", () => {
    const [ours, theirs] = [DROP_IN, 'ioredis5'].map((root) => {
      const utils = require(`${root}/built/utils`);
      const { sanitizeArgs } = require(`${root}/built/tracing`);
      const urls = '6379 /tmp/redis.sock?a=1 host:1 //host:1/2 rediss://u:p%40@host/4?family=6&k=v';
      return [
        urls.split(' ').map((url) => utils.parseURL(url)),
        utils.convertBufferToString([Buffer.from('é'), [1]]),
        utils.convertMapToArray(new Map([['a', [1]]])),
        utils.convertObjectToArray({ a: 1 }),
        utils.packObject(['a', 1, 'b', 2]),
        utils.wrapMultiResult([1, null]),
        [utils.isInt('2'), utils.isInt('2.5'), utils.toArg(null), utils.sample([1, 2], 1)],
        utils.zipMap([1], [2]),
        new compare.theirs.Redis({ lazyConnect: true })
          .getBuiltinCommands()
          .map((name) => `${name} ${sanitizeArgs(name, ['a', 'b', 3])}`),
      ];
    });
    assert.deepEqual(ours, theirs);
  });

  it('publishes no password', () => {
    const { sanitizeArgs } = require(`${DROP_IN}/built/tracing`);
    assert.deepEqual(sanitizeArgs('acl', ['SETUSER', 'alice', '>secret']), [
      'SETUSER',
      'alice',
      '?',
    ]);
    assert.deepEqual(sanitizeArgs('CONFIG', ['set', 'requirepass', 'a']), [
      'set',
      'requirepass',
      '?',
    ]);
  });

  it('sends a write that may have run only once, even from a duplicate', async () => {
    const server = await sharedServer();
    await server.call('FLUSHALL');
    const proxy = await startProxy(server);
    const redis = dropIn.connect({ ...dropIn.connect(proxy.url).options });
    void proxy.cutAfterCommand('INCR');
    assert.equal((await failure<any>(redis.incr('n'))).mayHaveRun, true);
    assert.equal(await redis.get('n'), '1');
  });

  it("warns of a misspelt option, but not of a framework's own", () => {
    const warnings = recordWarnings();
    dropIn.connect({ lazyConnect: true, retryAttempts: 5, skipVersionCheck: true, pasword: 'a' });
    assert.deepEqual(warnings, [
      'The option pasword is unknown, and ignored. Did you mean password?',
    ]);
  });

  it('connects to a replica itself, and leaves tls to enableTLSForSentinelMode', async () => {
    const servers = await startSentinels({ sentinels: 1 });
    const sentinels = servers.sentinels.map(({ host, port }) => ({ host, port }));
    const warnings = recordWarnings();
    const seen = await compare.agree(async (side) => {
      const redis = side.connect({ sentinels, name: servers.name, role: 'slave', tls: {} });
      return [(await redis.role())[0], await failure(redis.set('k', 'v'))];
    }, dropIn);
    assert.match(seen.join(), /^slave,ReplyError: READONLY/);
    assert.match(warnings.join(), /not encrypted/);
  });

  it('keeps a pipeline to one node of a cluster, takes WATCH, and shows tracers the node', async () => {
    const servers = await startCluster();
    const [first, second] = await servers.primaries();
    const [near, far] = [await servers.keyOn(first), await servers.keyOn(second)];
    const seen = await compare.agree(async (side) => {
      await servers.flushAll();
      const cluster = side.connectCluster([first.address]);
      const seen: unknown[] = [await cluster.pipeline().incr(far).exec(), await cluster.get(far)];
      seen.push(await failure(cluster.pipeline().get(near).get(far).exec()));
      seen.push(await failure(cluster.pipeline().mget(near, far).exec()));
      for (const value of ['theirs', undefined]) {
        await cluster.watch(far);
        if (value) await servers.call('SET', far, value);
        seen.push(await cluster.multi().set(far, 'mine').exec());
      }

      const { prototype } = side.Redis;
      const { sendCommand } = prototype;
      prototype.sendCommand = function (command, ...rest) {
        if (command.name === 'get') seen.push(this.options.port === second.port);
        return sendCommand.call(this, command, ...rest);
      };
      seen.push(await cluster.get(far).finally(() => (prototype.sendCommand = sendCommand)));
      return seen;
    }, dropIn);
    assert.deepEqual(seen.slice(4), [null, [[null, 'OK']], true, 'mine']);
  });
});
