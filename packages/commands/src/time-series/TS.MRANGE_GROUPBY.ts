import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, pushGroupBy, toGroups } from './many';
import type { GroupBy } from './many';
import { pushRange, RANGE_USAGE } from './range';
import type { TsRangeOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, filter, { label, REDUCE }, { ${RANGE_USAGE} }?`;
export const readOnly = true;

/**
 * Returns a range of each group of the series whose labels match, oldest first. Since
 * RedisTimeSeries 1.6.
 * @method mRangeGroupBy
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  filter: OneOrMany,
  groupBy: GroupBy,
  options?: TsRangeOptions,
): CommandArguments {
  const args = pushRange(['TS.MRANGE'], from, to, options);
  return pushGroupBy(pushFilter(args, filter), groupBy);
}

export const transformReply = toGroups;
