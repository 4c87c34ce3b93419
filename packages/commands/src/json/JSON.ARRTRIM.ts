import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import type { PerMatch } from './shared';

export const usage = 'key, path, start, stop';
export const keys = firstKey;

/**
 * Keeps the elements from `start` to `stop`, both included, and returns how many they are. Since
 * RedisJSON 1.0.
 * @method arrTrim
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  start: number,
  stop: number,
): CommandArguments {
  return ['JSON.ARRTRIM', key, path, start, stop];
}

export const transformReply = unchanged<PerMatch<Integer>>;
