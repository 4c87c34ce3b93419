import { firstKey, pushPairs, unchanged } from '../shared';
import type { CommandArguments, Integer, Pairs, RedisArgument } from '../shared';

export const usage = 'key, valuesByIndex';
export const keys = firstKey;

/**
 * Sets any slots and returns how many were empty. Since Redis 8.8.
 * @method arMSet
 */
export function transformArguments(key: RedisArgument, valuesByIndex: Pairs): CommandArguments {
  return pushPairs(['ARMSET', key], valuesByIndex);
}

export const transformReply = unchanged<Integer>;
