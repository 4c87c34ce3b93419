import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { toSugGet } from './suggestions';
import type { FtSugGetOptions } from './suggestions';

export const usage = 'key, prefix, { FUZZY, MAX }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Completes a prefix, best first. Since RediSearch 1.0.
 * @method sugGet
 */
export function transformArguments(
  key: RedisArgument,
  prefix: RedisArgument,
  options?: FtSugGetOptions,
): CommandArguments {
  return toSugGet(key, prefix, options);
}

export const transformReply = unchanged<BulkString[] | null>;
