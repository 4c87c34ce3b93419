import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushGroupBy, toLabelledGroups } from './many';
import type { GroupBy } from './many';
import { pushRange, RANGE_USAGE } from './range';
import type { TsRangeOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, filter, { label, REDUCE }, { ${RANGE_USAGE} }?`;
export const readOnly = true;

/**
 * Returns a range of each group of the series whose labels match, newest first, with all labels.
 * Since RedisTimeSeries 1.6.
 * @method mRevRangeWithLabelsGroupBy
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  filter: OneOrMany,
  groupBy: GroupBy,
  options?: TsRangeOptions,
): CommandArguments {
  const args = pushRange(['TS.MREVRANGE'], from, to, options);
  args.push('WITHLABELS');
  return pushGroupBy(pushFilter(args, filter), groupBy);
}

export const transformReply = toLabelledGroups;
