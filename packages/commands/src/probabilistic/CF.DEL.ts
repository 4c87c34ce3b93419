import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toBoolean } from './shared';

export const usage = 'key, item';
export const keys = firstKey;

/**
 * Deletes an item from a cuckoo filter, once. Since RedisBloom 1.0.
 * @method del
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['CF.DEL', key, item];
}

export const transformReply = toBoolean;
