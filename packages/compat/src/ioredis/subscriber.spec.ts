import assert from 'node:assert/strict';
import { cleanUp, sharedServer, startProxy, startServer, until } from '@keyrail/test-utils';
import { agree, failure, next, ours } from './testing/compare';

describe('keyrail/ioredis subscriptions', () => {
  it('counts subscriptions and emits messages as strings and as Buffers', async () => {
    const server = await sharedServer();
    const [counts, events] = await agree(async (side) => {
      const redis = side.connect(server.url);
      const events: unknown[] = [];
      for (const kind of ['message', 'pmessage'])
        for (const event of [kind, `${kind}Buffer`])
          redis.on(event, (...args) => events.push([event, args]));
      const counts = await Promise.all([
        redis.subscribe('a', 'b'),
        redis.subscribe(['a', Buffer.from('c')]),
        redis.psubscribe('p*', 'q*'),
        new Promise((resolve) => redis.call('subscribe', 'd', (_, count) => resolve(count))),
      ]);
      await server.call('PUBLISH', 'a', Buffer.from([0xff, 0x41]));
      await server.call('PUBLISH', 'q1', 'é');
      await until(() => events.length === 4);
      counts.push(await redis.punsubscribe('p*', 'q*'), await redis.unsubscribe('a'));
      counts.push(await redis.unsubscribe(), await redis.echo('free'));
      return [counts, events, await server.call('PUBSUB', 'CHANNELS')];
    });
    assert.deepEqual(counts, [2, 3, 5, 6, 4, 3, 0, 'free']);
    assert.deepEqual(events![2], ['pmessage', ['q*', 'q1', 'é']]);
  });

  it('has a mode, and needs one connection', async () => {
    const seen = await agree(async (side) => {
      const proxy = await startProxy(await sharedServer());
      const redis = side.connect(proxy.url, { stringNumbers: true });
      const seen: unknown[] = [redis.mode, await redis.subscribe('a'), redis.mode];
      return [...seen, await redis.unsubscribe(), redis.mode, proxy.totalConnections];
    });
    assert.deepEqual(seen, ['normal', '1', 'subscriber', '0', 'normal', 1]);
  });

  it('emits the messages of shard channels', async () => {
    const server = await sharedServer();
    const seen = await agree(async (side) => {
      const redis = side.connect(server.url);
      const count = await redis.ssubscribe('shard');
      const [message] = await Promise.all([
        next(redis, 'smessage'),
        server.call('SPUBLISH', 'shard', 'm'),
      ]);
      return [count, message, await redis.sunsubscribe('shard')];
    });
    assert.deepEqual(seen, [1, ['shard', 'm'], 0]);
  });

  for (const autoResubscribe of [true, false]) {
    it(`obeys autoResubscribe: ${autoResubscribe}`, async () => {
      const server = await sharedServer();
      const seen = await agree(async (side) => {
        const proxy = await startProxy(server);
        const redis = side.connect(proxy.url, { autoResubscribe });
        await redis.subscribe('old');
        proxy.cut();
        await next(redis, 'ready');
        const count = await redis.subscribe('new');
        const receivers = await server.call('PUBLISH', 'old', 'm');
        await redis.unsubscribe();
        return [count, receivers];
      });
      assert.deepEqual(seen, autoResubscribe ? [2, 1] : [1, 0]);
    });
  }

  it('rejects a channel that is denied, and keeps the others', async () => {
    const server = await startServer({
      users: { alice: 'on >secret resetchannels &open &too +@all' },
    });
    const seen = await agree(async (side) => {
      const redis = side.connect(server.url, { username: 'alice', password: 'secret' });
      const empty = await failure(redis.subscribe());
      await redis.subscribe('open');
      return [empty, await failure(redis.subscribe('shut')), await redis.subscribe('too')];
    });
    assert.match(seen[1] as string, /^ReplyError: NOPERM/);
  });

  it('gives up on subscribing after maxRetriesPerRequest', async () => {
    const proxy = await startProxy(await sharedServer());
    await proxy.refuse();
    const error = await agree<unknown>((side) =>
      failure(side.connect(proxy.url, { maxRetriesPerRequest: 0 }).subscribe('c')),
    );
    assert.match(error as string, /^MaxRetriesPerRequestError/);
  });

  it('gives a monitor that emits each command', async () => {
    const server = await sharedServer();
    const seen = await agree(async (side) => {
      const redis = side.connect(server.url, { db: 1 });
      await redis.ping();
      const monitor = await redis.monitor();
      cleanUp(() => monitor.disconnect());
      const [[time, args, source, database]] = await Promise.all([
        next(monitor, 'monitor'),
        redis.set('say "hi"\n', 'é \\'),
      ]);
      monitor.disconnect();
      return [/^\d+\.\d+$/.test(`${time}`), /^127.0.0.1:\d+$/.test(`${source}`), database, args];
    });
    assert.deepEqual(seen.slice(0, 3), [true, true, '1']);
  });

  it('serves other commands while subscribed, unlike ioredis', async () => {
    const redis = ours.connect((await sharedServer()).url);
    await redis.subscribe('own');
    const [message] = await Promise.all([next(redis, 'message'), redis.publish('own', 'm')]);
    assert.deepEqual(message, ['own', 'm']);
  });
});
