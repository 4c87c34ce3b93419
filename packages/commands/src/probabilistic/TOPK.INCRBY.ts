import { firstKey, unchanged } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { pushIncrements } from './shared';
import type { Increment } from './shared';

export const usage = 'key, increments';
export const keys = firstKey;

/**
 * Adds to the counts of items. Returns for each the item that it has pushed off the list, `null`,
 * or an error. Since RedisBloom 2.0.
 * @method incrBy
 */
export function transformArguments(
  key: RedisArgument,
  increments: OneOrMany<Increment>,
): CommandArguments {
  return pushIncrements(['TOPK.INCRBY', key], increments);
}

export const transformReply = unchanged<(BulkString | null | Error)[]>;
