import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Counts the suggestions under a key. Since RediSearch 1.0.
 * @method sugLen
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['FT.SUGLEN', key];
}

export const transformReply = unchanged<Integer>;
