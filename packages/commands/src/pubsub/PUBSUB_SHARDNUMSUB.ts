import { pushAll } from '../shared';
import type { CommandArguments, OneOrMany } from '../shared';
import { sumByChannel, toSubscriberCounts } from './shared';

export const usage = 'channels?';
export const fanOut = sumByChannel;
export const allNodes = 'reachable';

/**
 * Counts the subscribers of each shard channel. Since Redis 7.0.
 * @method pubSubShardNumSub
 */
export function transformArguments(channels: OneOrMany = []): CommandArguments {
  return pushAll(['PUBSUB', 'SHARDNUMSUB'], channels);
}

export const transformReply = toSubscriberCounts;
