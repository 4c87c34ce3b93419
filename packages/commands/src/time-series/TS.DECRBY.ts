import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushSettings, SETTINGS_USAGE } from './settings';
import type { TsIncrByOptions } from './settings';

export const usage = `key, amount, { TIMESTAMP, ENCODING, UNCOMPRESSED, ${SETTINGS_USAGE} }?`;
export const keys = firstKey;

/**
 * Adds a sample that is the last one minus an amount, and returns its timestamp. Since
 * RedisTimeSeries 1.0.
 * @method decrBy
 */
export function transformArguments(
  key: RedisArgument,
  amount: number,
  options?: TsIncrByOptions,
): CommandArguments {
  return pushSettings(['TS.DECRBY', key, amount], options);
}

export const transformReply = unchanged<Integer>;
