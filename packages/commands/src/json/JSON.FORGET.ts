import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;

/**
 * Does what `del` does. Since RedisJSON 1.0.
 * @method forget
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.FORGET', key], path);
}

export const transformReply = unchanged<Integer>;
