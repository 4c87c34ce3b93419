import { firstKey, pushExpiration, unchanged } from '../shared';
import type { BulkString, CommandArguments, Expiration, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export interface HGetExOptions {
  expiration?: Expiration<'PERSIST'>;
}

export const usage = 'key, fields, { expiration }?';
export const keys = firstKey;

/**
 * Returns the value of each field and sets or removes its expiry. Since Redis 8.0 and Valkey 9.0.
 * @method hGetEx
 */
export function transformArguments(
  key: RedisArgument,
  fields: OneOrMany,
  options?: HGetExOptions,
): CommandArguments {
  return pushFields(pushExpiration(['HGETEX', key], options?.expiration), fields);
}

export const transformReply = unchanged<(BulkString | null)[]>;
