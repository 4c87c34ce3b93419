import { keysAt, pushFlag, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushSearch } from './search';
import type { GeoCenter, GeoShape, GeoStoreOptions } from './search';

export const usage = 'destination, source, center, shape, { SORT, COUNT, STOREDIST }?';
export const keys = keysAt(1, 2);

/**
 * Stores the members in a circle, a box or a polygon and returns their number. Since Redis 6.2.
 * @method geoSearchStore
 */
export function transformArguments(
  destination: RedisArgument,
  source: RedisArgument,
  center: GeoCenter,
  shape: GeoShape,
  options?: GeoStoreOptions,
): CommandArguments {
  const args = pushSearch(['GEOSEARCHSTORE', destination, source], center, shape, options);
  return pushFlag(args, 'STOREDIST', options?.STOREDIST);
}

export const transformReply = unchanged<Integer>;
