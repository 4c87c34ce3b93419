import { caching } from 'cache-manager';
import { redisStore } from 'cache-manager-redis-yet';

const cache = await caching(redisStore, { url: process.argv[2], ttl: 60_000, keyPrefix: 'app' });
let loads = 0;
const load = async () => ({ loads: ++loads });
const seen: unknown[] = [await cache.wrap('page', load), await cache.wrap('page', load)];
await cache.set('a', 1);
seen.push(await cache.get('a'), (await cache.store.client.keys('*')).sort());
await cache.store.client.disconnect();
console.log(JSON.stringify(seen));
