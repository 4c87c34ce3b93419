import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';

/**
 * Asks the allocator to hand unused pages back to the system. Since Redis 4.0.
 * @method memoryPurge
 */
export function transformArguments(): CommandArguments {
  return ['MEMORY', 'PURGE'];
}

export const transformReply = unchanged<Status>;
