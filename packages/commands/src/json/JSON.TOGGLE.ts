import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument } from '../shared';

export const usage = 'key, path';
export const keys = firstKey;

/**
 * Flips a boolean. Returns 0 or 1 for each match of a JSONPath, `'true'` or `'false'` for a legacy
 * path. Since RedisJSON 2.0.
 * @method toggle
 */
export function transformArguments(key: RedisArgument, path: RedisArgument): CommandArguments {
  return ['JSON.TOGGLE', key, path];
}

export const transformReply = unchanged<(Integer | null)[] | BulkString>;
