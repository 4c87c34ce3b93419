import { now } from '../time/alarm';
import type { Account, Writes } from './account';

/** What INFO says of a primary. */
export interface Replication {
  readonly offset: number;
  /** The offset of each replica that is online. */
  readonly acknowledged: readonly number[];
  /** It has been running, and no replica, since then at the latest. */
  readonly primarySince: number;
}

/** Gives nothing for a replica, or for what is no such reply. */
export function readReplication(info: unknown): Replication | undefined {
  const text = String(info);
  const field = (name: string): number =>
    Number(new RegExp(`^${name}:(-?\\d+)`, 'm').exec(text)?.[1]);
  const offset = field('master_repl_offset');
  if (!/^role:master/m.test(text) || Number.isNaN(offset)) return undefined;
  // The uptime counts the whole seconds that the server's clock has begun since its start.
  const intoSecond = (field('server_time_usec') % 1e6) / 1000 || 0;
  const leastUptime = (field('uptime_in_seconds') - 1) * 1000 + intoSecond;
  // Nothing says when a replica was promoted.
  const wasPromoted = field('second_repl_offset') !== -1;
  const replicas = text.matchAll(/^slave\d+:.*state=online,offset=(\d+)/gm);
  return {
    offset,
    acknowledged: Array.from(replicas, (match) => Number(match[1])),
    primarySince: wasPromoted ? Infinity : now() - leastUptime,
  };
}

/**
 * Whether the writes went to the primary that `asked` is connected to. One that has restarted or
 * taken over since may lack them, however well its replicas keep up.
 */
export function wasThere(writes: Writes, primary: Replication, asked: Account): boolean {
  if (writes.address !== asked.address) return false;
  const isConnected = (writes as Partial<Account>).connection?.closed === false;
  return isConnected || asked.openedAt <= writes.since || primary.primarySince <= writes.since;
}
