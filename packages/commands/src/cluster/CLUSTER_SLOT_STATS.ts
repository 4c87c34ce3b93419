import { keyword, pushOption, pushOptional, toFields } from '../shared';
import type { CommandArguments, Integer } from '../shared';
import { pushSlotRanges } from './shared';
import type { SlotRange } from './shared';

/** All but `key-count` need `cluster-slot-stats-enabled`. */
export interface SlotMetrics {
  'key-count': Integer;
  /** Only from Redis. */
  'memory-bytes'?: Integer;
  'cpu-usec'?: Integer;
  'network-bytes-in'?: Integer;
  'network-bytes-out'?: Integer;
}

export interface SlotStats extends SlotMetrics {
  slot: Integer;
}

/** The server wants either SLOTSRANGE or ORDERBY. */
export interface ClusterSlotStatsOptions {
  SLOTSRANGE?: SlotRange;
  ORDERBY?: keyof SlotMetrics;
  LIMIT?: number;
  order?: 'ASC' | 'DESC';
}

export const usage = '{ SLOTSRANGE, ORDERBY, LIMIT, order }';
export const fanOut = 'concat';

/**
 * Reports the use of slots, by range or by rank. Since Redis 8.2 and Valkey 8.0.
 * @method clusterSlotStats CLUSTER_SLOT-STATS
 */
export function transformArguments(options: ClusterSlotStatsOptions): CommandArguments {
  const args: CommandArguments = ['CLUSTER', 'SLOT-STATS'];
  if (options.SLOTSRANGE !== undefined) {
    args.push('SLOTSRANGE');
    pushSlotRanges(args, options.SLOTSRANGE);
  }
  pushOption(args, 'ORDERBY', options.ORDERBY);
  pushOption(args, 'LIMIT', options.LIMIT);
  args.preserve = { ...options };
  return pushOptional(args, options.order);
}

/** A cluster's reply is several nodes' lists in a row, so it is ordered and limited once more. */
export function transformReply(
  reply: [Integer, unknown[]][],
  { ORDERBY, LIMIT, order }: ClusterSlotStatsOptions = {},
): SlotStats[] {
  const stats = reply.map(([slot, metrics]) => ({ slot, ...toFields<SlotMetrics>(metrics) }));
  const metric = ORDERBY ? (ORDERBY.toLowerCase() as keyof SlotMetrics) : 'slot';
  const sign = ORDERBY && keyword(order) !== 'ASC' ? -1 : 1;
  return stats.sort((a, b) => sign * (Number(a[metric]) - Number(b[metric]))).slice(0, LIMIT);
}
