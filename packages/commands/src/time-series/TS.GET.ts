import { firstKey, pushFlag } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toLastSample } from './samples';

export const usage = 'key, { LATEST }?';
export const keys = firstKey;
// No read of a series is cacheable: a write to its source changes the LATEST of a compaction,
// and the server does not announce that.
export const readOnly = true;

/**
 * Returns the last sample, or `null` if there is none. Since RedisTimeSeries 1.0.
 * @method get
 */
export function transformArguments(
  key: RedisArgument,
  options?: { LATEST?: boolean },
): CommandArguments {
  return pushFlag(['TS.GET', key], 'LATEST', options?.LATEST);
}

export const transformReply = toLastSample;
