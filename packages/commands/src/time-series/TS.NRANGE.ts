import { countedKeys } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { pushNRange, RANGE_USAGE } from './range';
import type { TsNRangeOptions } from './range';
import { toRows } from './samples';
import type { Timestamp } from './samples';

export const usage = `keys, from, to, { ${RANGE_USAGE} }?`;
export const keys = countedKeys(1);
export const readOnly = true;

/**
 * Returns the samples of several series side by side, oldest first, with `NaN` for gaps. Since
 * RedisTimeSeries 8.10.
 * @method nRange
 */
export function transformArguments(
  keys: readonly RedisArgument[],
  from: Timestamp,
  to: Timestamp,
  options?: TsNRangeOptions,
): CommandArguments {
  return pushNRange(['TS.NRANGE'], keys, from, to, options);
}

export const transformReply = toRows;
