import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toBoolean } from './shared';

export const usage = 'key, item';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Tells whether an item is probably in a cuckoo filter. Since RedisBloom 1.0.
 * @method exists
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['CF.EXISTS', key, item];
}

export const transformReply = toBoolean;
