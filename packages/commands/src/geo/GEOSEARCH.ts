import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { pushSearch } from './search';
import type { GeoCenter, GeoSearchOptions, GeoShape } from './search';

export const usage = 'key, center, shape, { SORT, COUNT }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the members in a circle or a box around a member or a point, or in a polygon. Since Redis 6.2.
 * @method geoSearch
 */
export function transformArguments(
  key: RedisArgument,
  center: GeoCenter,
  shape: GeoShape,
  options?: GeoSearchOptions,
): CommandArguments {
  return pushSearch(['GEOSEARCH', key], center, shape, options);
}

export const transformReply = unchanged<BulkString[]>;
