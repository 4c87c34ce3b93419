import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Replaces all users with those in the ACL file. Since Redis 6.0.
 * @method aclLoad
 */
export function transformArguments(): CommandArguments {
  return ['ACL', 'LOAD'];
}

export const transformReply = unchanged<Status>;
