import { firstKey, mapPairs } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Lists the most frequent items with their counts. Since RedisBloom 2.0.
 * @method listWithCount
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TOPK.LIST', key, 'WITHCOUNT'];
}

export function transformReply(
  reply: (BulkString | Integer)[],
): { item: BulkString; count: Integer }[] {
  return mapPairs(reply, (item: BulkString, count: Integer) => ({ item, count }));
}
