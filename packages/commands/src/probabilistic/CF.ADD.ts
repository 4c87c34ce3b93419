import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toBoolean } from './shared';

export const usage = 'key, item';
export const keys = firstKey;

/**
 * Adds an item to a cuckoo filter, even if it is there. Since RedisBloom 1.0.
 * @method add
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['CF.ADD', key, item];
}

export const transformReply = toBoolean;
