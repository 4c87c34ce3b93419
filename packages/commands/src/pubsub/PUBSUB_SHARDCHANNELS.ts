import { pushOptional, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'pattern?';
export const fanOut = 'union';
export const allNodes = 'reachable';

/**
 * Lists the shard channels that have a subscriber, or those that match a glob. Since Redis 7.0.
 * @method pubSubShardChannels
 */
export function transformArguments(pattern?: RedisArgument): CommandArguments {
  return pushOptional(['PUBSUB', 'SHARDCHANNELS'], pattern);
}

export const transformReply = unchanged<BulkString[]>;
