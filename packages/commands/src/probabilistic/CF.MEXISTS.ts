import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toBooleans } from './shared';

export const usage = 'key, items';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Tells for each item whether it is probably in a cuckoo filter. Since RedisBloom 1.0.
 * @method mExists
 */
export function transformArguments(key: RedisArgument, items: OneOrMany): CommandArguments {
  return pushAll(['CF.MEXISTS', key], items);
}

export const transformReply = toBooleans;
