import { firstKey, pushOptional, unchanged, unixTime } from '../shared';
import type { CommandArguments, ExpireMode, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushFields } from './shared';

export const usage = 'key, fields, time, mode?';
export const keys = firstKey;

/**
 * Makes fields expire at a `Date` or a Unix millisecond. Since Redis 7.4 and Valkey 9.0.
 * @method hpExpireAt
 */
export function transformArguments(
  key: RedisArgument,
  fields: OneOrMany,
  time: number | Date,
  mode?: ExpireMode,
): CommandArguments {
  return pushFields(pushOptional(['HPEXPIREAT', key, unixTime(time, 'ms')], mode), fields);
}

/** For each field: 1 if set, 2 if deleted at once, 0 if `mode` prevented it, -2 if no field. */
export const transformReply = unchanged<Integer[]>;
