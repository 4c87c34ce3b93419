import { pushAll, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';

export const usage = 'username, rules?';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Applies rules to a user, creating it if need be. Since Redis 6.0.
 * @method aclSetUser
 */
export function transformArguments(
  username: RedisArgument,
  rules: OneOrMany = [],
): CommandArguments {
  return pushAll(['ACL', 'SETUSER', username], rules);
}

export const transformReply = unchanged<Status>;
