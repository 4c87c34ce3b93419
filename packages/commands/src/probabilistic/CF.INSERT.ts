import { firstKey } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { pushCuckooInsert, toBooleans } from './shared';
import type { CuckooInsertOptions } from './shared';

export const usage = 'key, items, { CAPACITY, NOCREATE }?';
export const keys = firstKey;

/**
 * Adds several items. `false` means that the filter was full. Since RedisBloom 1.0.
 * @method insert
 */
export function transformArguments(
  key: RedisArgument,
  items: OneOrMany,
  options?: CuckooInsertOptions,
): CommandArguments {
  return pushCuckooInsert(['CF.INSERT', key], items, options);
}

export const transformReply = toBooleans;
