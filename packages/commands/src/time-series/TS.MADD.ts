import { keysFrom, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { toTime, toValue } from './samples';
import type { Timestamp } from './samples';

export interface TsMAddSample {
  key: RedisArgument;
  timestamp: Timestamp;
  value: number;
}

export const usage = 'samples';
export const keys = keysFrom(1, { step: 3 });
export const split = 'by-key';

/**
 * Adds samples to series that exist. Returns the timestamp of each, or an error in its place.
 * Since RedisTimeSeries 1.0.
 * @method mAdd
 */
export function transformArguments(samples: readonly TsMAddSample[]): CommandArguments {
  const args: CommandArguments = ['TS.MADD'];
  for (const { key, timestamp, value } of samples)
    args.push(key, toTime(timestamp), toValue(value));
  return args;
}

export const transformReply = unchanged<(Integer | Error)[]>;
