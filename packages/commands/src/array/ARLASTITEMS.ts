import { firstKey, pushFlag, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export interface ArLastItemsOptions {
  /** Newest first. */
  REV?: boolean;
}

export const usage = 'key, count, { REV }?';
export const keys = firstKey;
export const readOnly = true;

/**
 * Returns the values that were inserted last. Since Redis 8.8.
 * @method arLastItems
 */
export function transformArguments(
  key: RedisArgument,
  count: number,
  options?: ArLastItemsOptions,
): CommandArguments {
  return pushFlag(['ARLASTITEMS', key, count], 'REV', options?.REV);
}

export const transformReply = unchanged<(BulkString | null)[]>;
