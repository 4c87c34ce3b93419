import { firstKey, toFields } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export interface CuckooFilterInfo {
  Size: Integer;
  'Number of buckets': Integer;
  'Number of filters': Integer;
  'Number of items inserted': Integer;
  'Number of items deleted': Integer;
  'Bucket size': Integer;
  'Expansion rate': Integer;
  'Max iterations': Integer;
}

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Describes a cuckoo filter. Since RedisBloom 1.0.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['CF.INFO', key];
}

export const transformReply = toFields<CuckooFilterInfo>;
