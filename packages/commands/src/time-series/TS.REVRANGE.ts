import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { pushRange, RANGE_USAGE } from './range';
import type { TsRangeOptions } from './range';
import { toSamples } from './samples';
import type { Timestamp } from './samples';

export const usage = `key, from, to, { ${RANGE_USAGE} }?`;
export const keys = firstKey;
export const readOnly = true;

/**
 * Returns the samples between two timestamps, newest first. Since RedisTimeSeries 1.4.
 * @method revRange
 */
export function transformArguments(
  key: RedisArgument,
  from: Timestamp,
  to: Timestamp,
  options?: TsRangeOptions,
): CommandArguments {
  return pushRange(['TS.REVRANGE', key], from, to, options);
}

export const transformReply = toSamples;
