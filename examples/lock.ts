// Five clients each withdraw 30 from a balance of 100. A lock from redis-semaphore makes them take turns.
import Redis from 'keyrail/ioredis';
import { Mutex } from 'redis-semaphore';
import { run, startServer } from './support';

async function withdraw(redis: Redis, amount: number): Promise<boolean> {
  // The library names ioredis's own type of `options`, so TypeScript needs a cast, or the drop-in.
  const mutex = new Mutex(redis as never, 'balance', { lockTimeout: 10_000, acquireTimeout: 5000 });
  await mutex.acquire();
  try {
    const balance = Number(await redis.get('balance'));
    if (balance < amount) return false;
    await redis.set('balance', balance - amount);
    return true;
  } finally {
    await mutex.release();
  }
}

run(async () => {
  const { url } = await startServer();
  const clients = Array.from({ length: 5 }, () => new Redis(url));
  await clients[0].set('balance', 100);

  const outcomes = await Promise.all(clients.map((redis) => withdraw(redis, 30)));
  console.log('withdrawals paid:', outcomes.filter(Boolean).length);
  console.log('balance:', await clients[0].get('balance'));

  await Promise.all(clients.map((redis) => redis.quit()));
});
