import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushCuckooInsert } from './shared';
import type { CuckooInsertOptions } from './shared';

export const usage = 'key, items, { CAPACITY, NOCREATE }?';
export const keys = firstKey;

/**
 * Adds the items that are new. Each gets 1, or 0 if it was probably there, or -1 if the filter was
 * full. Since RedisBloom 1.0.
 * @method insertNX
 */
export function transformArguments(
  key: RedisArgument,
  items: OneOrMany,
  options?: CuckooInsertOptions,
): CommandArguments {
  return pushCuckooInsert(['CF.INSERTNX', key], items, options);
}

export const transformReply = unchanged<Integer[]>;
