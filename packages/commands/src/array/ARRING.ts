import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, size, values';
export const keys = firstKey;

/**
 * Writes to a ring of `size` slots; returns the last index. Since Redis 8.8.
 * @method arRing
 */
export function transformArguments(
  key: RedisArgument,
  size: ArrayIndex,
  values: OneOrMany,
): CommandArguments {
  return pushAll(['ARRING', key, size], values);
}

export const transformReply = unchanged<Integer>;
