import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;

/**
 * Empties arrays and objects, zeroes numbers, and counts what it changed. Since RedisJSON 2.0.
 * @method clear
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.CLEAR', key], path);
}

export const transformReply = unchanged<Integer>;
