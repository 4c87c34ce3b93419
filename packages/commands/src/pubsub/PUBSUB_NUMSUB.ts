import { pushAll } from '../shared';
import type { CommandArguments, OneOrMany } from '../shared';
import { sumByChannel, toSubscriberCounts } from './shared';

export const usage = 'channels?';
export const fanOut = sumByChannel;
export const allNodes = 'reachable';

/**
 * Counts the subscribers of each channel. Since Redis 2.8.
 * @method pubSubNumSub
 */
export function transformArguments(channels: OneOrMany = []): CommandArguments {
  return pushAll(['PUBSUB', 'NUMSUB'], channels);
}

export const transformReply = toSubscriberCounts;
