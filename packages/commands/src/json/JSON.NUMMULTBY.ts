import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { arithmetic, toNumbers } from './shared';

export const usage = 'key, path, by';
export const keys = firstKey;

/**
 * Multiplies a number, and returns the result. Since RedisJSON 1.0.
 * @method numMultBy
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  by: number,
): CommandArguments {
  return arithmetic('JSON.NUMMULTBY', key, path, by);
}

export const transformReply = toNumbers;
