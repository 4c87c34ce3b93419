import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Writes all users to the ACL file. Since Redis 6.0.
 * @method aclSave
 */
export function transformArguments(): CommandArguments {
  return ['ACL', 'SAVE'];
}

export const transformReply = unchanged<Status>;
