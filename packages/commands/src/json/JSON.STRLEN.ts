import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption, PerMatch } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the length of a string. Since RedisJSON 1.0.
 * @method strLen
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.STRLEN', key], path);
}

export const transformReply = unchanged<PerMatch<Integer> | null>;
