import type { CommandArguments, OneOrMany } from '../shared';
import { pushFilter, toRowRanges } from './many';
import { pushMultiAggrRange, RANGE_USAGE } from './range';
import type { ExcludeEmpty, TsMultiAggrOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, filter, { ${RANGE_USAGE}, EXCLUDEEMPTY }`;
export const readOnly = true;

/**
 * Returns a range of each series whose labels match, by several aggregators, oldest first. Since
 * RedisTimeSeries 8.8.
 * @method mRangeMultiAggr
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  filter: OneOrMany,
  options: TsMultiAggrOptions & ExcludeEmpty,
): CommandArguments {
  const args = pushMultiAggrRange(['TS.MRANGE'], from, to, options);
  return pushFilter(args, filter);
}

export const transformReply = toRowRanges;
