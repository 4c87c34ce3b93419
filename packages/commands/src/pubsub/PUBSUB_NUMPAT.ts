import { unchanged } from '../shared';
import type { CommandArguments, Integer } from '../shared';

export const usage = '';
export const fanOut = 'sum';
export const allNodes = 'reachable';

/**
 * Counts the distinct patterns that have a subscriber, node by node. Since Redis 2.8.
 * @method pubSubNumPat
 */
export function transformArguments(): CommandArguments {
  return ['PUBSUB', 'NUMPAT'];
}

export const transformReply = unchanged<Integer>;
