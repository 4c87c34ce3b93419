import { firstKey, toFields } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export interface TDigestInfo {
  Compression: Integer;
  Capacity: Integer;
  'Merged nodes': Integer;
  'Unmerged nodes': Integer;
  'Merged weight': Integer;
  'Unmerged weight': Integer;
  Observations: Integer;
  'Total compressions': Integer;
  'Memory usage': Integer;
}

export const usage = 'key';
export const keys = firstKey;
// Not cacheable: other reads merge nodes, and the server does not announce that.
export const readOnly = true;

/**
 * Describes a t-digest. Since RedisBloom 2.4.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TDIGEST.INFO', key];
}

export const transformReply = toFields<TDigestInfo>;
