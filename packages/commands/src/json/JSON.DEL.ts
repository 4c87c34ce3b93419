import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;

/**
 * Deletes the values at a path, or the whole document, and counts them. Since RedisJSON 1.0.
 * @method del
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.DEL', key], path);
}

export const transformReply = unchanged<Integer>;
