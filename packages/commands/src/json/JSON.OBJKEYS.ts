import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption, PerMatch } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Lists the names in an object. Since RedisJSON 1.0.
 * @method objKeys
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.OBJKEYS', key], path);
}

export const transformReply = unchanged<PerMatch<BulkString[]> | null>;
