import { firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, ExpireMode, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields, milliseconds, mode?';
export const keys = firstKey;

/**
 * Sets the time to live of fields, in milliseconds. Since Redis 7.4 and Valkey 9.0.
 * @method hpExpire
 */
export function transformArguments(
  key: RedisArgument,
  fields: OneOrMany,
  milliseconds: number,
  mode?: ExpireMode,
): CommandArguments {
  return pushFields(pushOptional(['HPEXPIRE', key, milliseconds], mode), fields);
}

/** For each field: 1 if set, 2 if deleted at once, 0 if `mode` prevented it, -2 if no field. */
export const transformReply = unchanged<Integer[]>;
