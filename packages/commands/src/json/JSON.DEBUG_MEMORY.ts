import { keysAt, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption, PerMatch } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = keysAt(2);
export const readOnly = true;

/**
 * Returns how many bytes a value takes. Since RedisJSON 1.0.
 * @method debugMemory
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.DEBUG', 'MEMORY', key], path);
}

export const transformReply = unchanged<PerMatch<Integer> | null>;
