import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, indexes';
export const keys = firstKey;

/**
 * Empties slots and returns how many were filled. Since Redis 8.8.
 * @method arDel
 */
export function transformArguments(
  key: RedisArgument,
  indexes: OneOrMany<ArrayIndex>,
): CommandArguments {
  return pushAll(['ARDEL', key], indexes);
}

export const transformReply = unchanged<Integer>;
