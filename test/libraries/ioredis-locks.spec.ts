import assert from 'node:assert/strict';
import { cleanUp, startServer, until } from '@keyrail/test-utils';
import Redis from 'keyrail/ioredis';
import { Mutex, Semaphore } from 'redis-semaphore';
import Redlock from 'redlock';

// Neither library can make a client: each uses only those that it is given.

function connect(server: { url: string }) {
  const redis = new Redis(server.url, { maxRetriesPerRequest: 0 }).on('error', () => {});
  cleanUp(() => redis.disconnect());
  return redis;
}

/** Has six tasks read and write one counter, each under `guard`. Gives the most that ever overlapped. */
async function contend(redis: Redis, guard: (task: () => Promise<void>) => Promise<void>) {
  let inside = 0;
  let most = 0;
  const task = async () => {
    most = Math.max(most, ++inside);
    await redis.set('count', Number(await redis.get('count')) + 1);
    inside--;
  };
  await Promise.all(Array.from({ length: 6 }, () => guard(task)));
  return most;
}

describe('redlock on keyrail/ioredis', () => {
  it('locks, extends and unlocks on three servers, and on two when one is down', async () => {
    const servers = await Promise.all([1, 2, 3].map(() => startServer()));
    const clients = servers.map(connect);
    const redlock = new Redlock(clients, { retryCount: 0 });
    const holders = () => Promise.all(servers.map((server) => server.call('GET', 'resource')));

    const lock = await redlock.lock('resource', 10_000);
    assert.deepEqual(await holders(), Array(3).fill(lock.value));
    await assert.rejects(redlock.lock('resource', 10_000), { name: 'LockError' });
    await lock.extend(60_000);
    assert.ok(Number(await servers[0].call('PTTL', 'resource')) > 10_000);
    await lock.unlock();
    assert.deepEqual(await holders(), [null, null, null]);

    await servers[2].kill();
    const second = await redlock.lock('resource', 10_000);
    assert.equal(await servers[1].call('GET', 'resource'), second.value);
  });

  it('lets one task in at a time', async () => {
    const redis = connect(await startServer());
    const redlock = new Redlock([redis], { retryCount: -1, retryDelay: 5, retryJitter: 2 });
    const most = await contend(redis, async (task) => {
      const lock = await redlock.lock('resource', 10_000);
      await task();
      await lock.unlock();
    });
    assert.deepEqual([most, await redis.get('count')], [1, '6']);
  });
});

describe('redis-semaphore on keyrail/ioredis', () => {
  it('lets one task at a time through a mutex', async () => {
    const redis = connect(await startServer());
    const most = await contend(redis, async (task) => {
      const mutex = new Mutex(redis, 'resource', { retryInterval: 2 });
      await mutex.acquire();
      await task();
      await mutex.release();
    });
    assert.deepEqual([most, await redis.get('count')], [1, '6']);
  });

  it("keeps to a semaphore's limit, and refreshes what it holds", async () => {
    const server = await startServer();
    const redis = connect(server);
    const options = { acquireAttemptsLimit: 1, refreshInterval: 20 };
    const [a, b, c] = [1, 2, 3].map(() => new Semaphore(redis, 'resource', 2, options));
    const score = () => server.call('ZSCORE', 'semaphore:resource', a.identifier);

    assert.deepEqual(
      [await a.tryAcquire(), await b.tryAcquire(), await c.tryAcquire()],
      [true, true, false],
    );
    const first = await score();
    await until(async () => Number(await score()) > Number(first));
    await a.release();
    assert.equal(await c.tryAcquire(), true);
    await Promise.all([b.release(), c.release()]);
    assert.equal(await server.call('EXISTS', 'semaphore:resource'), 0);
  });
});
