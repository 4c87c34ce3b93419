import { unchanged } from '../shared';
import type { CommandArguments, Integer } from '../shared';

export const usage = '';
export const fanOut = 'sum';
export const allNodes = 'reachable';

/**
 * Counts the entries of the slow log. Since Redis 2.2.
 * @method slowLogLen
 */
export function transformArguments(): CommandArguments {
  return ['SLOWLOG', 'LEN'];
}

export const transformReply = unchanged<Integer>;
