import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields';
export const keys = firstKey;

/**
 * Removes each field's expiry: 1 if it had one, -1 if not, -2 if no field. Since Redis 7.4 and
 * Valkey 9.0.
 * @method hPersist
 */
export function transformArguments(key: RedisArgument, fields: OneOrMany): CommandArguments {
  return pushFields(['HPERSIST', key], fields);
}

export const transformReply = unchanged<Integer[]>;
