import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export const usage = 'key, values';
export const keys = firstKey;

/**
 * Writes at the insert position; returns the last index. Since Redis 8.8.
 * @method arInsert
 */
export function transformArguments(key: RedisArgument, values: OneOrMany): CommandArguments {
  return pushAll(['ARINSERT', key], values);
}

export const transformReply = unchanged<Integer>;
