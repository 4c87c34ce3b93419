import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields';
export const keys = firstKey;

/**
 * Returns the value of each field and deletes the fields. Since Redis 8.0 and Valkey 9.1.
 * @method hGetDel
 */
export function transformArguments(key: RedisArgument, fields: OneOrMany): CommandArguments {
  return pushFields(['HGETDEL', key], fields);
}

export const transformReply = unchanged<(BulkString | null)[]>;
