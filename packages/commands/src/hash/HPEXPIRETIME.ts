import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields';
export const keys = firstKey;
export const readOnly = true;

/**
 * Like `hExpireTime`, in milliseconds. Since Redis 7.4 and Valkey 9.0.
 * @method hpExpireTime
 */
export function transformArguments(key: RedisArgument, fields: OneOrMany): CommandArguments {
  return pushFields(['HPEXPIRETIME', key], fields);
}

export const transformReply = unchanged<Integer[]>;
