import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushGroupBy, pushSelectedLabels, toLabelledRanges } from './many';
import type { GroupBy, SelectedLabel } from './many';
import { pushRange, RANGE_USAGE } from './range';
import type { TsRangeOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, labels, filter, { label, REDUCE }, { ${RANGE_USAGE} }?`;
export const readOnly = true;

/**
 * Returns a range of each group of the series whose labels match, oldest first, with some labels.
 * Since RedisTimeSeries 1.6.
 * @method mRangeSelectedLabelsGroupBy
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  labels: OneOrMany,
  filter: OneOrMany,
  groupBy: GroupBy,
  options?: TsRangeOptions,
): CommandArguments {
  const args = pushRange(['TS.MRANGE'], from, to, options);
  pushSelectedLabels(args, labels);
  return pushGroupBy(pushFilter(args, filter), groupBy);
}

export const transformReply = toLabelledRanges<SelectedLabel>;
