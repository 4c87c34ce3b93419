import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RawReply, RedisArgument } from '../shared';
import { pushPath } from './shared';
import type { PathOption } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns a value as nested RESP arrays. Since RedisJSON 1.0.
 * @method resp
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  return pushPath(['JSON.RESP', key], path);
}

export const transformReply = unchanged<RawReply>;
