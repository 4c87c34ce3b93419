import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption, PerMatch } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Counts the members of an object. Since RedisJSON 1.0.
 * @method objLen
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.OBJLEN', key], path);
}

export const transformReply = unchanged<PerMatch<Integer> | null>;
