import { pushFlag } from '../shared';
import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, toLastSamples } from './many';

export const usage = 'filter, { LATEST }?';
export const readOnly = true;

/**
 * Returns the last sample of each series whose labels match. Since RedisTimeSeries 1.0.
 * @method mGet
 */
export function transformArguments(
  filter: OneOrMany,
  options?: { LATEST?: boolean },
): CommandArguments {
  const args = pushFlag(['TS.MGET'], 'LATEST', options?.LATEST);
  return pushFilter(args, filter);
}

export const transformReply = toLastSamples;
