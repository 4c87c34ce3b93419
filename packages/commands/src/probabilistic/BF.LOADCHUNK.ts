import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'key, iterator, chunk';
export const keys = firstKey;

/**
 * Restores a chunk of a Bloom filter that `scanDump` has returned. Since RedisBloom 1.0.
 * @method loadChunk
 */
export function transformArguments(
  key: RedisArgument,
  iterator: number,
  chunk: RedisArgument,
): CommandArguments {
  return ['BF.LOADCHUNK', key, iterator, chunk];
}

export const transformReply = unchanged<Status>;
