import { pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany } from '../shared';

export const usage = 'usernames';
export const fanOut = mostDeleted;
export const allNodes = true;

/**
 * Deletes users, closes their connections, and counts those that existed. Since Redis 6.0.
 * @method aclDelUser
 */
export function transformArguments(usernames: OneOrMany): CommandArguments {
  return pushAll(['ACL', 'DELUSER'], usernames);
}

export const transformReply = unchanged<Integer>;

/** The nodes have the same users, so a sum would count each many times. */
function mostDeleted(counts: Integer[]): Integer {
  return counts.reduce((most, count) => (Number(count) > Number(most) ? count : most));
}
