import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { toTime, toValue } from './samples';
import type { Timestamp } from './samples';
import { pushSettings, SETTINGS_USAGE } from './settings';
import type { TsAddOptions } from './settings';

export const usage = `key, timestamp, value, { ENCODING, ON_DUPLICATE, ${SETTINGS_USAGE} }?`;
export const keys = firstKey;

/**
 * Adds a sample, creating the series if need be, and returns its timestamp. Since RedisTimeSeries
 * 1.0.
 * @method add
 */
export function transformArguments(
  key: RedisArgument,
  timestamp: Timestamp,
  value: number,
  options?: TsAddOptions,
): CommandArguments {
  return pushSettings(['TS.ADD', key, toTime(timestamp), toValue(value)], options);
}

export const transformReply = unchanged<Integer>;
