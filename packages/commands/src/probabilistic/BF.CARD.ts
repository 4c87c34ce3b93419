import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Counts the items that were added to a Bloom filter. Since RedisBloom 2.4.4.
 * @method card
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['BF.CARD', key];
}

export const transformReply = unchanged<Integer>;
