import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export const usage = 'key, values';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the rank of each value, counted from the smallest. Since RedisBloom 2.4.
 * @method rank
 */
export function transformArguments(
  key: RedisArgument,
  values: OneOrMany<number>,
): CommandArguments {
  return pushAll(['TDIGEST.RANK', key], values);
}

export const transformReply = unchanged<Integer[]>;
