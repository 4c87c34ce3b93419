import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'one';

/**
 * Stops the running function, unless it has already written. Since Redis 7.0.
 * @method functionKill
 */
export function transformArguments(): CommandArguments {
  return ['FUNCTION', 'KILL'];
}

export const transformReply = unchanged<Status>;
