import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the highest filled index plus one. Since Redis 8.8.
 * @method arLen
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['ARLEN', key];
}

export const transformReply = unchanged<Integer>;
