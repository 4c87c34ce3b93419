import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toBoolean } from './shared';

export const usage = 'key, item';
export const keys = firstKey;

/**
 * Adds an item to a cuckoo filter unless it is probably there. Since RedisBloom 1.0.
 * @method addNX
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['CF.ADDNX', key, item];
}

export const transformReply = toBoolean;
