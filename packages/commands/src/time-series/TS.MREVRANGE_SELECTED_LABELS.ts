import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushSelectedLabels, toLabelledRanges } from './many';
import type { SelectedLabel } from './many';
import { pushRange, RANGE_USAGE } from './range';
import type { ExcludeEmpty, TsRangeOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, labels, filter, { ${RANGE_USAGE}, EXCLUDEEMPTY }?`;
export const readOnly = true;

/**
 * Returns a range of each series whose labels match, newest first, with some labels. Since
 * RedisTimeSeries 1.6.
 * @method mRevRangeSelectedLabels
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  labels: OneOrMany,
  filter: OneOrMany,
  options?: TsRangeOptions & ExcludeEmpty,
): CommandArguments {
  const args = pushRange(['TS.MREVRANGE'], from, to, options);
  pushSelectedLabels(args, labels);
  return pushFilter(args, filter);
}

export const transformReply = toLabelledRanges<SelectedLabel>;
