// A hundred callers miss the cache at once, and the database is asked once.
import { createClient } from 'keyrail';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, startServer } from './support';

run(async () => {
  const { url } = await startServer();
  const client = await createClient({ url }).connect();
  const lookups = new Map<string, Promise<string>>();

  async function readOrLoad(key: string, load: () => Promise<string>): Promise<string> {
    const stored = await client.get(key);
    if (stored !== null) return stored;
    const loaded = await load();
    await client.set(key, loaded, { EX: 60 });
    return loaded;
  }

  /** Callers of one key share a lookup. It is forgotten when it ends, so a failure is not kept. */
  function cached(key: string, load: () => Promise<string>): Promise<string> {
    let lookup = lookups.get(key);
    if (!lookup) {
      lookup = readOrLoad(key, load).finally(() => lookups.delete(key));
      lookups.set(key, lookup);
    }
    return lookup;
  }

  let queries = 0;
  async function queryDatabase(): Promise<string> {
    queries++;
    await sleep(20);
    return 'Ada';
  }

  await cached('user:1', () => Promise.reject(new Error('the database is down'))).catch(
    (error: Error) => console.log('failed load:', error.message),
  );

  for (const state of ['cold', 'warm']) {
    const callers = Array.from({ length: 100 }, () => cached('user:1', queryDatabase));
    const names = await Promise.all(callers);
    console.log(`${state}: ${names.length} callers got ${[...new Set(names)].join()}`);
    console.log('queries so far:', queries);
  }

  await client.close();
});
