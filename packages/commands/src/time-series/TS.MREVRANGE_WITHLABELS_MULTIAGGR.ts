import type { BulkString, CommandArguments, OneOrMany } from '../shared';
import { pushFilter, toLabelledRowRanges } from './many';
import { pushMultiAggrRange, RANGE_USAGE } from './range';
import type { ExcludeEmpty, TsMultiAggrOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, filter, { ${RANGE_USAGE}, EXCLUDEEMPTY }`;
export const readOnly = true;

/**
 * Returns a range of each series whose labels match, by several aggregators, newest first, with
 * all labels. Since RedisTimeSeries 8.8.
 * @method mRevRangeWithLabelsMultiAggr
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  filter: OneOrMany,
  options: TsMultiAggrOptions & ExcludeEmpty,
): CommandArguments {
  const args = pushMultiAggrRange(['TS.MREVRANGE'], from, to, options);
  args.push('WITHLABELS');
  return pushFilter(args, filter);
}

export const transformReply = toLabelledRowRanges<BulkString>;
