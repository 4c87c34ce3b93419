import { caching, type ClientSideCacheOptions, type Feature } from '@keyrail/client';
import { ofType, type Seam } from '@keyrail/client/view';
import { EventEmitter } from 'node:events';
import { callBack } from '../shared/callback';
import { CacheStats, type CacheCounts } from './cache-stats';

export interface ClientSideCacheConfig extends ClientSideCacheOptions {
  /** Default `true`. */
  recordStats?: boolean;
}

type Key = string | Buffer;
type Cache = NonNullable<Seam['cache']>;

interface Ledger {
  readonly config: ClientSideCacheConfig;
  /** The caches that may have entries, so that a closed client's is not held on to. */
  readonly caches: Set<Cache>;
  counts: CacheCounts;
}

const [HITS, MISSES, LOADS, FAILURES, LOAD_TIME, EVICTIONS] = [0, 1, 2, 3, 4, 5];
const ledgers = new WeakMap<object, Ledger>();

/**
 * A `clientSideCache` that can be looked into. Clients that are given the same one share its counts
 * and its `invalidate` events. Each has its own entries, since they may be on different servers.
 */
export class BasicClientSideCache extends EventEmitter {
  constructor(config: ClientSideCacheConfig = {}) {
    super();
    ofType('clientSideCache', config, 'object');
    ledgers.set(this, { config, caches: new Set(), counts: [0, 0, 0, 0, 0, 0] });
  }

  get ttl(): number {
    return ledgers.get(this)!.config.ttl ?? 0;
  }

  /** @internal A client reads this, as it would from plain options. */
  get maxEntries(): number | undefined {
    return ledgers.get(this)!.config.maxEntries;
  }

  /** @internal */
  get maxBytes(): number | undefined {
    return ledgers.get(this)!.config.maxBytes;
  }

  /** @internal */
  get evictPolicy(): ClientSideCacheOptions['evictPolicy'] {
    return ledgers.get(this)!.config.evictPolicy;
  }

  stats(): CacheStats {
    const { config, counts } = ledgers.get(this)!;
    return config.recordStats === false ? CacheStats.empty() : CacheStats.of(...counts);
  }

  /** How many replies it holds. */
  size(): number {
    return [...ledgers.get(this)!.caches].reduce((sum, { size }) => sum + size, 0);
  }

  /** Drops the replies that depend on a key or, given `null`, all. */
  invalidate(key: Key | null): void {
    for (const cache of ledgers.get(this)!.caches) cache.drop(key === null ? null : [key]);
    this.emit('invalidate', key);
  }

  /** Drops every reply, and starts the counts again unless `resetStats` is `false`. */
  clear(resetStats = true): void {
    const ledger = ledgers.get(this)!;
    for (const cache of ledger.caches) cache.drop(null);
    if (resetStats) ledger.counts = [0, 0, 0, 0, 0, 0];
  }
}

/** The same, under node-redis's name for that of a pool or a cluster. Its counts outlast `close()`. */
export class BasicPooledClientSideCache extends BasicClientSideCache {}

/** For `emitInvalidate` alone: the server tracks what is read, and nothing is cached. */
export const TRACKING_ONLY: ClientSideCacheOptions = Object.freeze({ stores: false });

const faces = new WeakMap<Cache, BasicClientSideCache>();

/** What shows a client's cache, if it has one that stores anything. */
export const faceOf = ({ cache }: Seam): BasicClientSideCache | undefined =>
  cache && faces.get(cache);

/** Tells the client's `BasicClientSideCache`, and with `emitsInvalidate` the client, what its cache does. */
export function reportCache(seam: Seam, emitsInvalidate: boolean | undefined): void {
  const cache = seam.cache!;
  const given = seam.client.options.clientSideCache as ClientSideCacheConfig | true;
  seam.on('cache:invalidation', ({ keys }) => {
    for (const key of keys?.map((name) => Buffer.from(name as string)) ?? [null]) {
      callBack(() => faceOf(seam)?.emit('invalidate', key));
      if (emitsInvalidate && seam.client.isOpen && seam.readyCount > 0)
        callBack(() => seam.client.emit('invalidate', key));
    }
  });
  if (given === TRACKING_ONLY) return;

  const face =
    given instanceof BasicClientSideCache
      ? given
      : new BasicClientSideCache(given === true ? {} : given);
  const ledger = ledgers.get(face)!;
  faces.set(cache, face);
  seam.on('cache:hit', () => ledger.counts[HITS]++);
  seam.on('cache:eviction', () => ledger.counts[EVICTIONS]++);
  seam.on('cache:miss', () => {
    ledger.counts[MISSES]++;
    ledger.caches.add(cache);
  });
  seam.on('cache:load', ({ error, ms }) => {
    ledger.counts[error === undefined ? LOADS : FAILURES]++;
    ledger.counts[LOAD_TIME] += ms;
  });
  seam.on('session:end', () => {
    if (!(face instanceof BasicPooledClientSideCache)) face.clear();
    ledger.caches.delete(cache);
  });
}

/** In the place of the `caching` feature, which does not know `recordStats`. */
export const cachingWithStats: Feature = {
  ...caching,
  review(given) {
    const { clientSideCache: cache } = given;
    const config = ledgers.get(cache as object)?.config ?? cache;
    const known =
      typeof config === 'object' && config
        ? { ...config, recordStats: undefined, stores: undefined }
        : config;
    caching.review!({ ...given, clientSideCache: known as ClientSideCacheOptions });
  },
};
