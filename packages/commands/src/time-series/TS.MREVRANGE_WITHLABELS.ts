import type { BulkString, CommandArguments, OneOrMany } from '../shared';
import { pushFilter, toLabelledRanges } from './many';
import { pushRange, RANGE_USAGE } from './range';
import type { ExcludeEmpty, TsRangeOptions } from './range';
import type { Timestamp } from './samples';

export const usage = `from, to, filter, { ${RANGE_USAGE}, EXCLUDEEMPTY }?`;
export const readOnly = true;

/**
 * Returns a range of each series whose labels match, newest first, with all labels. Since
 * RedisTimeSeries 1.4.
 * @method mRevRangeWithLabels
 */
export function transformArguments(
  from: Timestamp,
  to: Timestamp,
  filter: OneOrMany,
  options?: TsRangeOptions & ExcludeEmpty,
): CommandArguments {
  const args = pushRange(['TS.MREVRANGE'], from, to, options);
  args.push('WITHLABELS');
  return pushFilter(args, filter);
}

export const transformReply = toLabelledRanges<BulkString>;
