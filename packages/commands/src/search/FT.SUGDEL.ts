import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key, suggestion';
export const keys = firstKey;

/**
 * Deletes a suggestion. Returns 1, or 0 if it was not there. Since RediSearch 1.0.
 * @method sugDel
 */
export function transformArguments(
  key: RedisArgument,
  suggestion: RedisArgument,
): CommandArguments {
  return ['FT.SUGDEL', key, suggestion];
}

export const transformReply = unchanged<Integer>;
