import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { pushMultiAggrRange, RANGE_USAGE } from './range';
import type { TsMultiAggrOptions } from './range';
import { toRows } from './samples';
import type { Timestamp } from './samples';

export const usage = `key, from, to, { ${RANGE_USAGE} }`;
export const keys = firstKey;
export const readOnly = true;

/**
 * Returns buckets with a value for each of several aggregators, oldest first. Since
 * RedisTimeSeries 8.8.
 * @method rangeMultiAggr
 */
export function transformArguments(
  key: RedisArgument,
  from: Timestamp,
  to: Timestamp,
  options: TsMultiAggrOptions,
): CommandArguments {
  return pushMultiAggrRange(['TS.RANGE', key], from, to, options);
}

export const transformReply = toRows;
