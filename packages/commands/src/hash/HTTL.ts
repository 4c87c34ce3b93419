import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields';
export const keys = firstKey;
export const readOnly = true;

/**
 * Returns the seconds that each field has left: -1 if no expiry, -2 if no field. Since Redis 7.4
 * and Valkey 9.0.
 * @method hTTL
 */
export function transformArguments(key: RedisArgument, fields: OneOrMany): CommandArguments {
  return pushFields(['HTTL', key], fields);
}

export const transformReply = unchanged<Integer[]>;
