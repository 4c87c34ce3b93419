import { pushFlag } from '../shared';
import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushSelectedLabels, toLabelledLastSamples } from './many';
import type { SelectedLabel } from './many';

export const usage = 'filter, labels, { LATEST }?';
export const readOnly = true;

/**
 * Returns the last sample of each series whose labels match, with some of its labels. Since
 * RedisTimeSeries 1.6.
 * @method mGetSelectedLabels
 */
export function transformArguments(
  filter: OneOrMany,
  labels: OneOrMany,
  options?: { LATEST?: boolean },
): CommandArguments {
  const args = pushFlag(['TS.MGET'], 'LATEST', options?.LATEST);
  pushSelectedLabels(args, labels);
  return pushFilter(args, filter);
}

export const transformReply = toLabelledLastSamples<SelectedLabel>;
