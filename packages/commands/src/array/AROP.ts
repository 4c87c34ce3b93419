import { firstKey, pushOptional, unchanged } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument } from '../shared';
import type { ArOperation } from './constants';
import type { ArrayIndex } from './shared';

export const usage = 'key, start, end, operation, value?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Aggregates a range; SUM, MIN and MAX give a string. Since Redis 8.8.
 * @method arOp
 */
export function transformArguments(
  key: RedisArgument,
  start: ArrayIndex,
  end: ArrayIndex,
  operation: ArOperation,
  value?: RedisArgument,
): CommandArguments {
  return pushOptional(['AROP', key, start, end, operation], value);
}

export const transformReply = unchanged<BulkString | Integer | null>;
