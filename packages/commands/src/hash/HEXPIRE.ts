import { firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, ExpireMode, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields, seconds, mode?';
export const keys = firstKey;

/**
 * Sets the time to live of fields, in seconds. Since Redis 7.4 and Valkey 9.0.
 * @method hExpire
 */
export function transformArguments(
  key: RedisArgument,
  fields: OneOrMany,
  seconds: number,
  mode?: ExpireMode,
): CommandArguments {
  return pushFields(pushOptional(['HEXPIRE', key, seconds], mode), fields);
}

/** For each field: 1 if set, 2 if deleted at once, 0 if `mode` prevented it, -2 if no field. */
export const transformReply = unchanged<Integer[]>;
