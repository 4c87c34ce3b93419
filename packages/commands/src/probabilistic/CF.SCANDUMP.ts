import { firstKey } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { toDump } from './shared';

export const usage = 'key, iterator';
export const keys = firstKey;
export const readOnly = true;
export const cursor = true;

/**
 * Returns the next chunk of a cuckoo filter. Start with iterator 0. Since RedisBloom 1.0.
 * @method scanDump
 */
export function transformArguments(key: RedisArgument, iterator: number): CommandArguments {
  return ['CF.SCANDUMP', key, iterator];
}

export const transformReply = toDump<BulkString | null>;
