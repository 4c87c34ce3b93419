import {
  caching,
  type ClientOptions,
  type ClientSideCacheOptions,
  type Feature,
} from '@keyrail/client';
import { Cache, type Dispatcher, type Request } from '@keyrail/client/node-redis';
import { now, ofType } from '@keyrail/client/view';
import { EventEmitter } from 'node:events';
import { callBack } from '../shared/callback';
import { CacheStats, type CacheCounts } from './cache-stats';

export interface ClientSideCacheConfig extends ClientSideCacheOptions {
  /** Default `true`. */
  recordStats?: boolean;
}

type Key = string | Buffer;

interface Ledger {
  readonly config: ClientSideCacheConfig;
  /** The caches that may have entries, so that a closed client's is not held on to. */
  readonly caches: Set<ReportingCache>;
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
export const TRACKING_ONLY: ClientSideCacheOptions = Object.freeze({});

/** A client's cache, which tells a `BasicClientSideCache` what it does. */
export class ReportingCache extends Cache {
  readonly face: BasicClientSideCache;
  readonly isTrackingOnly: boolean;
  onInvalidate: ((key: Key | null) => void) | undefined;
  readonly #ledger: Ledger;

  static override from(given: ClientOptions['clientSideCache']): ReportingCache | undefined {
    if (!given) return undefined;
    return new ReportingCache(
      given instanceof BasicClientSideCache
        ? given
        : new BasicClientSideCache(given === true ? {} : given),
    );
  }

  private constructor(face: BasicClientSideCache) {
    const ledger = ledgers.get(face)!;
    super(ledger.config);
    this.face = face;
    this.isTrackingOnly = ledger.config === TRACKING_ONLY;
    this.#ledger = ledger;
  }

  override dispatch(request: Request, server: Dispatcher): void {
    if (this.isTrackingOnly) return server.dispatch(request);
    const { hits, misses, evictions } = this;
    super.dispatch(request, server);
    const { counts, caches } = this.#ledger;
    counts[HITS] += this.hits - hits;
    if (this.misses === misses) return;
    counts[MISSES]++;
    counts[EVICTIONS] += this.evictions - evictions;
    caches.add(this);
    const since = now();
    request.whenSettled((error) => {
      counts[error === undefined ? LOADS : FAILURES]++;
      counts[LOAD_TIME] += now() - since;
    });
  }

  override invalidate(keys: readonly unknown[] | null): void {
    super.invalidate(keys);
    if (keys === null) this.#ledger.caches.delete(this);
    for (const key of keys ?? [null]) {
      const name = key === null ? null : Buffer.from(key as string);
      callBack(() => this.face.emit('invalidate', name));
      callBack(this.onInvalidate, name);
    }
  }
}

/** In the place of the `caching` feature. */
export const reportedCaching: Feature = {
  equipment: { Cache: ReportingCache },
  review(given) {
    const { clientSideCache: cache } = given;
    const config = ledgers.get(cache as object)?.config ?? cache;
    const known =
      typeof config === 'object' && config ? { ...config, recordStats: undefined } : config;
    caching.review!({ ...given, clientSideCache: known as ClientSideCacheOptions });
  },
};
