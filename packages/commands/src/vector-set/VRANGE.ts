import { firstKey, pushOptional, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'key, start, end, count?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Lists the elements between two bounds, such as `[a` and `+`, in byte order. Since Redis 8.4.
 * @method vRange
 */
export function transformArguments(
  key: RedisArgument,
  start: RedisArgument,
  end: RedisArgument,
  count?: number,
): CommandArguments {
  return pushOptional(['VRANGE', key, start, end], count);
}

export const transformReply = unchanged<BulkString[]>;
