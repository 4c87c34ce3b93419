import { firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushIds } from './shared';
import type { StreamDeletionPolicy } from './shared';

export const usage = 'key, group, ids, policy?';
export const keys = firstKey;

/**
 * Acknowledges and deletes entries. For each: 1 if deleted, 2 if still referenced, -1 if not found.
 * Since Redis 8.2.
 * @method xAckDel
 */
export function transformArguments(
  key: RedisArgument,
  group: RedisArgument,
  ids: OneOrMany,
  policy?: StreamDeletionPolicy,
): CommandArguments {
  return pushIds(pushOptional(['XACKDEL', key, group], policy), ids);
}

export const transformReply = unchanged<Integer[]>;
