import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'one';

/**
 * Stops the running script, unless it has already written. Since Redis 2.6.
 * @method scriptKill
 */
export function transformArguments(): CommandArguments {
  return ['SCRIPT', 'KILL'];
}

export const transformReply = unchanged<Status>;
