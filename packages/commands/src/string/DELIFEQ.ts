import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key, value';
export const keys = firstKey;

/**
 * Deletes the key if it has this value; returns 1 if it did. Since Valkey 9.0.
 * @method delIfEq
 */
export function transformArguments(key: RedisArgument, value: RedisArgument): CommandArguments {
  return ['DELIFEQ', key, value];
}

export const transformReply = unchanged<Integer>;
