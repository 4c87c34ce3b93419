import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Lists the most frequent items, the most frequent first. Since RedisBloom 2.0.
 * @method list
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TOPK.LIST', key];
}

export const transformReply = unchanged<BulkString[]>;
