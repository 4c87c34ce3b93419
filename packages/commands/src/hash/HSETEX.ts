import { firstKey, pushAll, pushExpiration, pushOptional, pushPairs, unchanged } from '../shared';
import type { CommandArguments, Expiration, Integer, Pairs, RedisArgument } from '../shared';

export interface HSetExOptions {
  /** Only if the key does not exist, or only if it does. Redis has neither. */
  condition?: 'NX' | 'XX';
  /** Only if none of the fields exists, or only if all do. */
  mode?: 'FNX' | 'FXX';
  expiration?: Expiration<'KEEPTTL'>;
}

export const usage = 'key, pairs, { condition, mode, expiration }?';
export const keys = firstKey;

/**
 * Sets fields with one expiry; returns 1 if it did. Since Redis 8.0 and Valkey 9.0.
 * @method hSetEx
 */
export function transformArguments(
  key: RedisArgument,
  pairs: Pairs,
  options?: HSetExOptions,
): CommandArguments {
  const args = pushOptional(['HSETEX', key], options?.condition);
  pushOptional(args, options?.mode);
  pushExpiration(args, options?.expiration);
  const flat = pushPairs([], pairs);
  args.push('FIELDS', flat.length / 2);
  return pushAll(args, flat);
}

export const transformReply = unchanged<Integer>;
