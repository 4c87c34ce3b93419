import { pushFlag, pushOption, pushPairs } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import type { TimeSeriesDuplicatePolicies, TimeSeriesEncoding } from './constants';
import { toTime } from './samples';
import type { Timestamp } from './samples';

/** A sample is dropped if it is within both distances of the last. The second form is node-redis 4's. */
export type IgnoreOption =
  { maxTimeDiff: number; maxValDiff: number } | { MAX_TIME_DIFF: number; MAX_VAL_DIFF: number };

/** What every command that can create or change a series takes. */
export interface SeriesSettings {
  /** The age, in ms before the newest sample, at which samples go. With 0 they stay. */
  RETENTION?: number;
  /** The bytes of each chunk. */
  CHUNK_SIZE?: number;
  LABELS?: Readonly<Record<string, RedisArgument>>;
  IGNORE?: IgnoreOption;
}

export interface TsAlterOptions extends SeriesSettings {
  DUPLICATE_POLICY?: TimeSeriesDuplicatePolicies;
}

export interface TsCreateOptions extends TsAlterOptions {
  ENCODING?: TimeSeriesEncoding;
}

export interface TsAddOptions extends TsCreateOptions {
  /** Overrides the series' policy for this sample. */
  ON_DUPLICATE?: TimeSeriesDuplicatePolicies;
}

export interface TsIncrByOptions extends TsCreateOptions {
  /** The server's clock by default. */
  TIMESTAMP?: Timestamp;
  UNCOMPRESSED?: boolean;
}

export const SETTINGS_USAGE = 'RETENTION, CHUNK_SIZE, DUPLICATE_POLICY, IGNORE, LABELS';

export function pushSettings(
  args: CommandArguments,
  options: (TsAddOptions & TsIncrByOptions) | undefined,
): CommandArguments {
  if (!options) return args;
  if (options.TIMESTAMP !== undefined) args.push('TIMESTAMP', toTime(options.TIMESTAMP));
  pushOption(args, 'RETENTION', options.RETENTION);
  pushOption(args, 'ENCODING', options.ENCODING);
  pushFlag(args, 'UNCOMPRESSED', options.UNCOMPRESSED);
  pushOption(args, 'CHUNK_SIZE', options.CHUNK_SIZE);
  pushOption(args, 'DUPLICATE_POLICY', options.DUPLICATE_POLICY);
  pushOption(args, 'ON_DUPLICATE', options.ON_DUPLICATE);
  if (options.IGNORE) args.push('IGNORE', ...toDistances(options.IGNORE));
  if (!options.LABELS) return args;
  // LABELS comes last, since the server takes all that follows it for labels.
  args.push('LABELS');
  return pushPairs(args, options.LABELS);
}

function toDistances(ignore: IgnoreOption): number[] {
  return 'MAX_TIME_DIFF' in ignore
    ? [ignore.MAX_TIME_DIFF, ignore.MAX_VAL_DIFF]
    : [ignore.maxTimeDiff, ignore.maxValDiff];
}
