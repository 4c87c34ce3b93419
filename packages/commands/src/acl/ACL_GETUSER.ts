import { toFields } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export interface AclPermissions {
  commands: BulkString;
  keys: BulkString;
  channels: BulkString;
  /** Since Valkey 9.1. */
  databases?: BulkString;
}

export interface AclUser extends AclPermissions {
  flags: BulkString[];
  /** As SHA-256 hashes. */
  passwords: BulkString[];
  /** Since Redis 7.0. */
  selectors?: AclPermissions[];
}

export const usage = 'username';

/**
 * Returns a user's rules, or `null` if there is no such user. Since Redis 6.0.
 * @method aclGetUser
 */
export function transformArguments(username: RedisArgument): CommandArguments {
  return ['ACL', 'GETUSER', username];
}

export function transformReply(reply: unknown[] | null): AclUser | null {
  if (reply === null) return null;
  const user = toFields<AclUser>(reply);
  user.selectors &&= user.selectors.map(toFields<AclPermissions>);
  if (Array.isArray(user.keys)) user.keys = toRules('~', user.keys, user.commands);
  if (Array.isArray(user.channels)) user.channels = toRules('&', user.channels, user.commands);
  return user;
}

/** Redis 6 lists bare patterns, where later servers give rules. It is a Buffer if `like` is one. */
function toRules(sign: string, patterns: (string | Buffer)[], like: BulkString): BulkString {
  const rules = Buffer.concat(
    patterns.flatMap((pattern) => [Buffer.from(` ${sign}`), Buffer.from(pattern)]),
  ).subarray(1);
  return (typeof like === 'string' ? String(rules) : rules) as BulkString;
}
