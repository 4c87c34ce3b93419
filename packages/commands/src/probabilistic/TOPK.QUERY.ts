import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toBooleans } from './shared';

export const usage = 'key, items';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Tells for each item whether it is on the list. Since RedisBloom 2.0.
 * @method query
 */
export function transformArguments(key: RedisArgument, items: OneOrMany): CommandArguments {
  return pushAll(['TOPK.QUERY', key], items);
}

export const transformReply = toBooleans;
