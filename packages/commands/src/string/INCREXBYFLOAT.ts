import { double, firstKey, toDouble } from '../shared';
import type { BulkString, CommandArguments, Double, RedisArgument, TypeMapping } from '../shared';
import { pushCounterOptions } from './shared';
import type { CounterOptions } from './shared';

export const usage = 'key, increment, { lowerBound, upperBound, saturate, expiration }?';
export const keys = firstKey;

/**
 * Adds a float to a counter, with bounds and an expiry. Since Redis 8.8.
 * @method incrExByFloat
 */
export function transformArguments(
  key: RedisArgument,
  increment: RedisArgument,
  options?: CounterOptions,
): CommandArguments {
  return pushCounterOptions(['INCREX', key, 'BYFLOAT', double(increment)], options);
}

export function transformReply(
  [value, added]: [BulkString | Double, BulkString | Double],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): [value: Double, added: Double] {
  return [toDouble(value, typeMapping), toDouble(added, typeMapping)];
}
