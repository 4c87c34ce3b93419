import { pushFlag } from '../shared';
import type { BulkString, CommandArguments, OneOrMany } from '../shared';
import { pushFilter, toLabelledLastSamples } from './many';

export const usage = 'filter, { LATEST }?';
export const readOnly = true;

/**
 * Returns the last sample of each series whose labels match, with its labels. Since
 * RedisTimeSeries 1.0.
 * @method mGetWithLabels
 */
export function transformArguments(
  filter: OneOrMany,
  options?: { LATEST?: boolean },
): CommandArguments {
  const args = pushFlag(['TS.MGET'], 'LATEST', options?.LATEST);
  args.push('WITHLABELS');
  return pushFilter(args, filter);
}

export const transformReply = toLabelledLastSamples<BulkString>;
