import { pushOptional, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'pattern?';
export const fanOut = 'union';
export const allNodes = 'reachable';

/**
 * Lists the channels that have a subscriber, or those that match a glob. Since Redis 2.8.
 * @method pubSubChannels
 */
export function transformArguments(pattern?: RedisArgument): CommandArguments {
  return pushOptional(['PUBSUB', 'CHANNELS'], pattern);
}

export const transformReply = unchanged<BulkString[]>;
