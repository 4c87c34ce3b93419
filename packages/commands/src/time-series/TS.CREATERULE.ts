import { keysAt, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import type { TimeSeriesAggregationType } from './constants';
import { toTime } from './samples';
import type { Timestamp } from './samples';

export const usage = 'source, destination, type, bucketDuration, alignTimestamp?';
export const keys = keysAt(1, 2);

/**
 * Makes one series a compaction of another. Since RedisTimeSeries 1.0.
 * @method createRule
 */
export function transformArguments(
  source: RedisArgument,
  destination: RedisArgument,
  type: TimeSeriesAggregationType,
  bucketDuration: number,
  alignTimestamp?: Timestamp,
): CommandArguments {
  const args: CommandArguments = [
    'TS.CREATERULE',
    source,
    destination,
    'AGGREGATION',
    type,
    bucketDuration,
  ];
  if (alignTimestamp !== undefined) args.push(toTime(alignTimestamp));
  return args;
}

export const transformReply = unchanged<Status>;
