import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushValues } from './shared';
import type { JsonInput, PerMatch } from './shared';

export const usage = 'key, path, index, ...values';
export const keys = firstKey;

/**
 * Inserts values into an array before an index, and returns its new length. Since RedisJSON 1.0.
 * @method arrInsert
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  index: number,
  ...values: JsonInput[]
): CommandArguments {
  return pushValues(['JSON.ARRINSERT', key, path, index], values);
}

export const transformReply = unchanged<PerMatch<Integer>>;
