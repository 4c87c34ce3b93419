import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import type { ArrayIndex } from './shared';

export const usage = 'key, index';
export const keys = firstKey;

/**
 * Moves the insert position; returns 0 for a missing key. Since Redis 8.8.
 * @method arSeek
 */
export function transformArguments(key: RedisArgument, index: ArrayIndex): CommandArguments {
  return ['ARSEEK', key, index];
}

export const transformReply = unchanged<Integer>;
