import { pushOptional, unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = 'mode?';
export const fanOut = 'first';
export const allNodes = 'reachable';

/**
 * Empties the script cache. Since Redis 2.6.
 * @method scriptFlush
 */
export function transformArguments(mode?: 'ASYNC' | 'SYNC'): CommandArguments {
  return pushOptional(['SCRIPT', 'FLUSH'], mode);
}

export const transformReply = unchanged<Status>;
