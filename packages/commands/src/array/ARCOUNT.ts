import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Counts the filled slots. Since Redis 8.8.
 * @method arCount
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['ARCOUNT', key];
}

export const transformReply = unchanged<Integer>;
