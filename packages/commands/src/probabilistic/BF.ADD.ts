import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toBoolean } from './shared';

export const usage = 'key, item';
export const keys = firstKey;

/**
 * Adds an item to a Bloom filter. `false` means that it was probably there. Since RedisBloom 1.0.
 * @method add
 */
export function transformArguments(key: RedisArgument, item: RedisArgument): CommandArguments {
  return ['BF.ADD', key, item];
}

export const transformReply = toBoolean;
