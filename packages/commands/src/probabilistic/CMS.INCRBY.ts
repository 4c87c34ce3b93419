import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushIncrements } from './shared';
import type { Increment } from './shared';

export const usage = 'key, increments';
export const keys = firstKey;

/**
 * Adds to the counts of items and returns them. One that would overflow has an error in its place.
 * Since RedisBloom 2.0.
 * @method incrBy
 */
export function transformArguments(
  key: RedisArgument,
  increments: OneOrMany<Increment>,
): CommandArguments {
  return pushIncrements(['CMS.INCRBY', key], increments);
}

export const transformReply = unchanged<(Integer | Error)[]>;
