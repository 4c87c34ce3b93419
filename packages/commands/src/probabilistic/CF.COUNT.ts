import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key, item';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates how many times an item is in a cuckoo filter. Since RedisBloom 1.0.
 * @method count
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['CF.COUNT', key, item];
}

export const transformReply = unchanged<Integer>;
