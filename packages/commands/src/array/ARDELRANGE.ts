import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushTuples } from './shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, ranges';
export const keys = firstKey;

/**
 * Empties inclusive ranges and counts the values lost. Since Redis 8.8.
 * @method arDelRange
 */
export function transformArguments(
  key: RedisArgument,
  ranges: readonly (readonly [start: ArrayIndex, end: ArrayIndex])[],
): CommandArguments {
  return pushTuples(['ARDELRANGE', key], ranges, '[start, end]');
}

export const transformReply = unchanged<Integer>;
