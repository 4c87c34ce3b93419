import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { sharedServer, startCluster, startProxy, until } from '@keyrail/test-utils';
import { agree, failure, next, ours } from './testing/compare';

const storage = new AsyncLocalStorage<string>();

/** `note(name)` is a callback, and `seen` has the store in which each was first called. */
function watch() {
  const seen: Record<string, string | undefined> = {};
  const note = (name: string, result?: unknown) => (): any => (
    name in seen || (seen[name] = storage.getStore()),
    result
  );
  return { seen, note };
}

describe('keyrail/ioredis and async context', () => {
  it('calls back in the context of the call that took the callback', async () => {
    const { url } = await sharedServer();
    const seen = await agree(async (side) => {
      const { seen, note } = watch();
      const redis = storage.run('new', () => side.connect(url));
      await storage.run('waiting', () => redis.get('k', note('waiting')));
      await storage.run('ready', () => redis.get('k', note('ready')));
      for (const kind of ['pipeline', 'multi'] as const) {
        const batch = redis[kind]();
        storage.run('first', () => batch.get('k', note(`${kind}, first`)));
        storage.run('second', () => batch.incrby('k', 'x', note(`${kind}, second`)));
        await storage.run('exec', () => batch.exec(note(`${kind}, exec`)));
      }
      redis.on('select', note('select event'));
      await storage.run('select', () => redis.select(1, note('select')));
      await storage.run('subscribe', () => redis.subscribe('c', note('subscribe')));
      await storage.run('quit', () => redis.quit(note('quit')));
      return seen;
    });
    assert.deepEqual([seen['pipeline, first'], seen['multi, second']], ['first', 'second']);
  });

  it('runs what connect() sets off in its context, whoever calls meanwhile', async () => {
    const seen = await agree(async (side) => {
      const proxy = await startProxy(await sharedServer());
      const { seen, note } = watch();
      const redis = side.connect(proxy.url, { lazyConnect: true, retryStrategy: note('retry', 1) });
      for (const event of ['connecting', 'connect', 'ready', 'close', 'reconnecting', 'error'])
        storage.run('on', () => redis.on(event, note(event)));
      await storage.run('connect', () => redis.connect());
      await storage.run('ping', () => redis.ping());
      await proxy.refuse();
      proxy.cut();
      await next(redis, 'error');
      return seen;
    });
    assert.deepEqual(Object.values(seen), Array(7).fill('connect'));
  });

  it('tells of a message, an error and the end in the context of the call behind it', async () => {
    const server = await sharedServer();
    const { seen, note } = watch();
    const redis = ours.connect(server.url, { reconnectOnError: note('reconnectOnError', false) });
    redis.on('message', note('message')).on('end', note('end'));
    await storage.run('subscribe', () => redis.subscribe('context'));
    await Promise.all([next(redis, 'message'), server.call('PUBLISH', 'context', 'm')]);
    await storage.run('get', () => failure(redis.get()));
    await Promise.all([next(redis, 'end'), storage.run('quit', () => redis.quit())]);
    assert.deepEqual(seen, { message: 'subscribe', reconnectOnError: 'get', end: 'quit' });
  });

  it('does the same in a cluster', async () => {
    const { nodes } = await startCluster({ primaries: 1 });
    const { seen, note } = watch();
    const cluster = storage.run('new', () =>
      ours.connectCluster([nodes[0].address], { clusterRetryStrategy: note('retry', 1) }),
    );
    for (const event of ['ready', '+node', '-node', 'close']) cluster.on(event, note(event));
    await storage.run('add', () => cluster.pipeline().get('k', note('pipeline'))).exec();
    storage.run('refresh', () => cluster.refreshSlotsCache(note('refresh')));
    await until(() => 'refresh' in seen);
    await nodes[0].kill();
    await until(() => '-node' in seen && 'close' in seen);
    const connect = { ready: 'new', '+node': 'new', '-node': 'new', close: 'new', retry: 'new' };
    assert.deepEqual(seen, { ...connect, pipeline: 'add', refresh: 'refresh' });
  });
});
