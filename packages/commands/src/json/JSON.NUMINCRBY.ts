import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { arithmetic, toNumbers } from './shared';

export const usage = 'key, path, by';
export const keys = firstKey;

/**
 * Adds to a number, and returns the result. Since RedisJSON 1.0.
 * @method numIncrBy
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  by: number,
): CommandArguments {
  return arithmetic('JSON.NUMINCRBY', key, path, by);
}

export const transformReply = toNumbers;
