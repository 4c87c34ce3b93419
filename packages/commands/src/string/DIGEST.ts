import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns a hash of the key's value, in hex. Since Redis 8.4.
 * @method digest
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['DIGEST', key];
}

export const transformReply = unchanged<BulkString | null>;
