import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import type { GeoReplyWith } from './constants';
import { pushReplyWith, toMatches } from './matches';
import type { GeoCenter, GeoSearchOptions, GeoShape } from './search';
import * as GEOSEARCH from './GEOSEARCH';

export const usage = 'key, center, shape, replyWith, { SORT, COUNT }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the members in a circle, a box or a polygon, with their distances, hashes or positions.
 * Since Redis 6.2.
 * @method geoSearchWith
 */
export function transformArguments(
  key: RedisArgument,
  center: GeoCenter,
  shape: GeoShape,
  replyWith: readonly GeoReplyWith[],
  options?: GeoSearchOptions,
): CommandArguments {
  return pushReplyWith(GEOSEARCH.transformArguments(key, center, shape, options), replyWith);
}

export const transformReply = toMatches;
