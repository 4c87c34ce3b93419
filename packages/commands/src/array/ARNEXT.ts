import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;

/**
 * Returns the insert position; `null` once it has run out. Since Redis 8.8.
 * @method arNext
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['ARNEXT', key];
}

export const transformReply = unchanged<Integer | null>;
