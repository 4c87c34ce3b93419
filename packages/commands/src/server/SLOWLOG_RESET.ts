import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';
export const allNodes = 'reachable';

/**
 * Empties the slow log. Since Redis 2.2.
 * @method slowLogReset
 */
export function transformArguments(): CommandArguments {
  return ['SLOWLOG', 'RESET'];
}

export const transformReply = unchanged<Status>;
