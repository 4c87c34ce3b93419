import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, start, end';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns a range, with `null` for each empty slot. Since Redis 8.8.
 * @method arGetRange
 */
export function transformArguments(
  key: RedisArgument,
  start: ArrayIndex,
  end: ArrayIndex,
): CommandArguments {
  return ['ARGETRANGE', key, start, end];
}

export const transformReply = unchanged<(BulkString | null)[]>;
