import { firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushIds } from './shared';
import type { StreamDeletionPolicy } from './shared';

export const usage = 'key, ids, policy?';
export const keys = firstKey;

/**
 * Deletes entries under a policy. For each: 1 if deleted, 2 if still referenced, -1 if not found.
 * Since Redis 8.2.
 * @method xDelEx
 */
export function transformArguments(
  key: RedisArgument,
  ids: OneOrMany,
  policy?: StreamDeletionPolicy,
): CommandArguments {
  return pushIds(pushOptional(['XDELEX', key], policy), ids);
}

export const transformReply = unchanged<Integer[]>;
