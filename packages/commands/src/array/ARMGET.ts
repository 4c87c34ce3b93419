import { firstKey, pushAll, unchanged } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, indexes';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the value at each index, or `null`. Since Redis 8.8.
 * @method arMGet
 */
export function transformArguments(
  key: RedisArgument,
  indexes: OneOrMany<ArrayIndex>,
): CommandArguments {
  return pushAll(['ARMGET', key], indexes);
}

export const transformReply = unchanged<(BulkString | null)[]>;
