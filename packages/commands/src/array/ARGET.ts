import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, index';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the value at an index, or `null`. Since Redis 8.8.
 * @method arGet
 */
export function transformArguments(key: RedisArgument, index: ArrayIndex): CommandArguments {
  return ['ARGET', key, index];
}

export const transformReply = unchanged<BulkString | null>;
