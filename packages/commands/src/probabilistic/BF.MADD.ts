import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toAdded } from './shared';

export const usage = 'key, items';
export const keys = firstKey;

/**
 * Adds several items. One that does not fit has an error in its place. Since RedisBloom 1.0.
 * @method mAdd
 */
export function transformArguments(key: RedisArgument, items: OneOrMany): CommandArguments {
  return pushAll(['BF.MADD', key], items);
}

export const transformReply = toAdded;
