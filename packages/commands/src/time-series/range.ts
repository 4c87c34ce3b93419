import { checkOptions, pushAll, pushCounted, pushFlag, pushOption } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import type { TimeSeriesAggregationType, TimeSeriesBucketTimestamp } from './constants';
import { toTime } from './samples';
import type { Timestamp } from './samples';

interface Buckets {
  /** The length of a bucket, in ms. */
  timeBucket: Timestamp;
  ALIGN?: Timestamp;
  BUCKETTIMESTAMP?: TimeSeriesBucketTimestamp;
  /** Reports buckets without samples too. */
  EMPTY?: boolean;
}

interface Selection {
  /** Of a compaction: includes the bucket that is still open. */
  LATEST?: boolean;
  FILTER_BY_TS?: readonly Timestamp[];
  FILTER_BY_VALUE?: { min: number; max: number };
  /** The most samples or buckets to return for a series. */
  COUNT?: number;
  /** An instant at which a bucket starts. */
  ALIGN?: Timestamp;
}

export interface TsRangeOptions extends Selection {
  AGGREGATION?: Buckets & { type: TimeSeriesAggregationType };
}

export interface TsMultiAggrOptions extends Selection {
  AGGREGATION: Buckets & { types: readonly TimeSeriesAggregationType[] };
}

export interface TsNRangeOptions extends Selection {
  /** `types` has a list of aggregators for each key. */
  AGGREGATION?: Buckets & { types: readonly (readonly TimeSeriesAggregationType[])[] };
}

export interface ExcludeEmpty {
  /** Leaves out the series that have no sample in the range. */
  EXCLUDEEMPTY?: boolean;
}

export const RANGE_USAGE = 'LATEST, FILTER_BY_TS, FILTER_BY_VALUE, COUNT, ALIGN, AGGREGATION';

/** Appends a range whose buckets, if it has any, have one value each. */
export function pushRange(
  args: CommandArguments,
  from: Timestamp,
  to: Timestamp,
  options: (TsRangeOptions & ExcludeEmpty) | undefined,
): CommandArguments {
  const aggregation = options?.AGGREGATION;
  if (aggregation) checkOptions(aggregation, '{ type, timeBucket, ALIGN, BUCKETTIMESTAMP, EMPTY }');
  return pushSelection(args, from, to, options, aggregation ? [aggregation.type] : []);
}

/** Appends a range whose buckets have a value for each of several aggregators. */
export function pushMultiAggrRange(
  args: CommandArguments,
  from: Timestamp,
  to: Timestamp,
  options: TsMultiAggrOptions & ExcludeEmpty,
): CommandArguments {
  return pushSelection(args, from, to, options, [typesOf(options?.AGGREGATION).join(',')]);
}

/** Appends several keys and a range over all of them. */
export function pushNRange(
  args: CommandArguments,
  keys: readonly RedisArgument[],
  from: Timestamp,
  to: Timestamp,
  options: TsNRangeOptions | undefined,
): CommandArguments {
  const lists = options?.AGGREGATION ? typesOf(options.AGGREGATION) : [];
  const aggregators = lists.map((types) => types.join(','));
  return pushSelection(pushCounted(args, keys), from, to, options, aggregators);
}

function typesOf<Type>(aggregation: { types: readonly Type[] } | undefined): readonly Type[] {
  if (!Array.isArray(aggregation?.types)) throw new TypeError('AGGREGATION needs a list of types');
  return checkOptions(aggregation, '{ types, timeBucket, ALIGN, BUCKETTIMESTAMP, EMPTY }').types;
}

function pushSelection(
  args: CommandArguments,
  from: Timestamp,
  to: Timestamp,
  options: (Selection & ExcludeEmpty & { AGGREGATION?: Buckets }) | undefined,
  aggregators: string[],
): CommandArguments {
  args.push(toTime(from), toTime(to));
  if (!options) return args;
  const { FILTER_BY_TS: times, FILTER_BY_VALUE: values, AGGREGATION: buckets } = options;
  pushFlag(args, 'LATEST', options.LATEST);
  if (times) pushAll(args, ['FILTER_BY_TS', ...times.map(toTime)]);
  if (values) args.push('FILTER_BY_VALUE', values.min, values.max);
  pushOption(args, 'COUNT', options.COUNT);
  if (buckets) {
    const align = options.ALIGN ?? buckets.ALIGN;
    if (align !== undefined) args.push('ALIGN', toTime(align));
    args.push('AGGREGATION', ...aggregators, toTime(buckets.timeBucket));
    pushOption(args, 'BUCKETTIMESTAMP', buckets.BUCKETTIMESTAMP);
    pushFlag(args, 'EMPTY', buckets.EMPTY);
  }
  return pushFlag(args, 'EXCLUDEEMPTY', options.EXCLUDEEMPTY);
}
