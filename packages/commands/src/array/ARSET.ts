import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, index, values';
export const keys = firstKey;

/**
 * Sets consecutive slots and returns how many were empty. Since Redis 8.8.
 * @method arSet
 */
export function transformArguments(
  key: RedisArgument,
  index: ArrayIndex,
  values: OneOrMany,
): CommandArguments {
  return pushAll(['ARSET', key, index], values);
}

export const transformReply = unchanged<Integer>;
