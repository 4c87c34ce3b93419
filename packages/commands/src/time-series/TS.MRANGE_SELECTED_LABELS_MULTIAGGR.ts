import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushSelectedLabels, toLabelledRowRanges } from './many';
import type { SelectedLabel } from './many';
import { pushMultiAggrRange, RANGE_USAGE } from './range';
import type { ExcludeEmpty, TsMultiAggrOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, labels, filter, { ${RANGE_USAGE}, EXCLUDEEMPTY }`;
export const readOnly = true;

/**
 * Returns a range of each series whose labels match, by several aggregators, oldest first, with
 * some labels. Since RedisTimeSeries 8.8.
 * @method mRangeSelectedLabelsMultiAggr
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  labels: OneOrMany,
  filter: OneOrMany,
  options: TsMultiAggrOptions & ExcludeEmpty,
): CommandArguments {
  const args = pushMultiAggrRange(['TS.MRANGE'], from, to, options);
  pushSelectedLabels(args, labels);
  return pushFilter(args, filter);
}

export const transformReply = toLabelledRowRanges<SelectedLabel>;
