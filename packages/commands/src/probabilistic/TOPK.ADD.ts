import { firstKey, pushAll, unchanged } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, RedisArgument } from '../shared';

export const usage = 'key, items';
export const keys = firstKey;

/**
 * Counts items. Returns for each the item that it has pushed off the list, or `null`. Since
 * RedisBloom 2.0.
 * @method add
 */
export function transformArguments(key: RedisArgument, items: OneOrMany): CommandArguments {
  return pushAll(['TOPK.ADD', key], items);
}

export const transformReply = unchanged<(BulkString | null)[]>;
