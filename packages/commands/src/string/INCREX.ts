import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushCounterOptions } from './shared';
import type { CounterOptions } from './shared';

export interface IncrExOptions extends CounterOptions {
  /** The increment, 1 by default. */
  by?: RedisArgument;
}

export const usage = 'key, { by, lowerBound, upperBound, saturate, expiration }?';
export const keys = firstKey;

/**
 * Adds an integer to a counter, with bounds and an expiry. Since Redis 8.8.
 * @method increx incrEx
 */
export function transformArguments(key: RedisArgument, options?: IncrExOptions): CommandArguments {
  return pushCounterOptions(pushOption(['INCREX', key], 'BYINT', options?.by), options);
}

export const transformReply = unchanged<[value: Integer, added: Integer]>;
