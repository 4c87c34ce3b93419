import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushValues } from './shared';
import type { JsonInput, PerMatch } from './shared';

export const usage = 'key, path, ...values';
export const keys = firstKey;

/**
 * Appends values to an array, and returns its new length. Since RedisJSON 1.0.
 * @method arrAppend
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  ...values: JsonInput[]
): CommandArguments {
  return pushValues(['JSON.ARRAPPEND', key, path], values);
}

export const transformReply = unchanged<PerMatch<Integer>>;
