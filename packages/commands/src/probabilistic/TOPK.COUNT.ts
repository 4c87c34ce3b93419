import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export const usage = 'key, items';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the count of each item. Since RedisBloom 2.0.
 * @method count
 */
export function transformArguments(key: RedisArgument, items: OneOrMany): CommandArguments {
  return pushAll(['TOPK.COUNT', key], items);
}

export const transformReply = unchanged<Integer[]>;
