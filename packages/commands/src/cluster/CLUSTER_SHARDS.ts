import { mapPairs, toFields, toObject } from '../shared';
import type { BulkString, CommandArguments, Integer } from '../shared';
import type { SlotRange } from './shared';

export interface ShardNode {
  id: BulkString;
  port?: Integer;
  'tls-port'?: Integer;
  ip: BulkString;
  endpoint: BulkString | null;
  hostname?: BulkString;
  role: BulkString;
  'replication-offset': Integer;
  health: BulkString;
  /** Since Valkey 9.1, if one is configured. */
  'availability-zone'?: BulkString;
}

export interface Shard {
  slots: SlotRange[];
  nodes: ShardNode[];
  /** Since Valkey 9.1. */
  id?: BulkString;
}

export const usage = '';

/**
 * Describes each shard: its ranges of slots and its nodes. Since Redis 7.0.
 * @method clusterShards
 */
export function transformArguments(): CommandArguments {
  return ['CLUSTER', 'SHARDS'];
}

export function transformReply(reply: unknown[][]): Shard[] {
  return reply.map((flat) => {
    const { slots, nodes, ...others } = toObject<unknown[]>(flat);
    return {
      slots: mapPairs(slots, (start, end) => ({ start: Number(start), end: Number(end) })),
      nodes: nodes.map(toFields<ShardNode>),
      ...others,
    };
  });
}
