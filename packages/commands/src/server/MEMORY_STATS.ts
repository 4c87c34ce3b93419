import { toDouble, toObject } from '../shared';
import type { CommandArguments, Double, Integer, TypeMapping } from '../shared';

export interface DatabaseOverhead {
  'overhead.hashtable.main': Integer;
  'overhead.hashtable.expires': Integer;
  /** Only from Redis 7.0 and 7.2. */
  'overhead.hashtable.slot-to-keys'?: Integer;
}

/** Sizes are in bytes. The optional fields came with later servers, which may add more. */
export interface MemoryStats {
  'peak.allocated': Integer;
  'total.allocated': Integer;
  'startup.allocated': Integer;
  'replication.backlog': Integer;
  'replica.fullsync.buffer'?: Integer;
  'replicas.repl.buffer'?: Integer;
  'clients.slaves': Integer;
  'clients.normal': Integer;
  'clients.normal.shared'?: Integer;
  'clients.normal.unshared'?: Integer;
  /** Since Redis 7.0. */
  'cluster.links': Integer;
  'cluster.slot_import'?: Integer;
  'cluster.slot_export'?: Integer;
  'aof.buffer': Integer;
  'lua.caches': Integer;
  /** Since Redis 7.0. */
  'functions.caches': Integer;
  'script.VMs'?: Integer;
  [database: `db.${number}`]: DatabaseOverhead | undefined;
  'overhead.db.hashtable.lut'?: Integer;
  'overhead.db.hashtable.rehashing'?: Integer;
  'overhead.total': Integer;
  'db.dict.rehashing.count'?: Integer;
  'keys.count': Integer;
  'keys.bytes-per-key': Integer;
  'dataset.bytes': Integer;
  'dataset.percentage': Double;
  'peak.percentage': Double;
  'allocator.allocated': Integer;
  'allocator.active': Integer;
  'allocator.resident': Integer;
  'allocator.muzzy'?: Integer;
  'allocator-fragmentation.ratio': Double;
  'allocator-fragmentation.bytes': Integer;
  'allocator-rss.ratio': Double;
  'allocator-rss.bytes': Integer;
  'rss-overhead.ratio': Double;
  'rss-overhead.bytes': Integer;
  fragmentation: Double;
  'fragmentation.bytes': Integer;
}

export const usage = '';

/**
 * Breaks down the server's use of memory. Since Redis 4.0.
 * @method memoryStats
 */
export function transformArguments(): CommandArguments {
  return ['MEMORY', 'STATS'];
}

export function transformReply(
  reply: unknown[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MemoryStats {
  const stats = toObject(reply);
  for (const [name, value] of Object.entries(stats)) {
    if (Array.isArray(value)) stats[name] = toObject(value);
    else if (/(percentage|ratio|fragmentation)$/.test(name))
      stats[name] = toDouble(value as Double, typeMapping);
  }
  return stats as unknown as MemoryStats;
}
