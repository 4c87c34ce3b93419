import { firstKey, toFields } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export interface BloomFilterInfo {
  Capacity: Integer;
  Size: Integer;
  'Number of filters': Integer;
  'Number of items inserted': Integer;
  /** `null` for a filter that does not scale. */
  'Expansion rate': Integer | null;
}

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Describes a Bloom filter. Since RedisBloom 1.0.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['BF.INFO', key];
}

export const transformReply = toFields<BloomFilterInfo>;
