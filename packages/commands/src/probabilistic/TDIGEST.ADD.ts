import { firstKey, pushAll, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';

export const usage = 'key, values';
export const keys = firstKey;

/**
 * Adds observations to a t-digest. Since RedisBloom 2.4.
 * @method add
 */
export function transformArguments(
  key: RedisArgument,
  values: OneOrMany<number>,
): CommandArguments {
  return pushAll(['TDIGEST.ADD', key], values);
}

export const transformReply = unchanged<Status>;
