import { firstKey, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface RestoreOptions {
  /** Overwrite the key if it exists. */
  REPLACE?: boolean;
  /** `ttl` is a Unix time in milliseconds. */
  ABSTTL?: boolean;
  /** The seconds since the key was last used, for LRU eviction. */
  IDLETIME?: number;
  /** The key's access counter, for LFU eviction. */
  FREQ?: number;
}

export const usage = 'key, ttl, payload, { REPLACE, ABSTTL, IDLETIME, FREQ }?';
export const keys = firstKey;

/**
 * Makes a key from a reply of `dump`. `ttl` is in milliseconds, 0 for none. Since Redis 2.6.
 * @method restore
 */
export function transformArguments(
  key: RedisArgument,
  ttl: number,
  payload: RedisArgument,
  options?: RestoreOptions,
): CommandArguments {
  // Bytes that are no UTF-8 have become this character, and are lost.
  if (typeof payload === 'string' && payload.includes('\uFFFD')) {
    throw new TypeError(
      'the dump was damaged by being read as a string. Read it as a Buffer, with withCommandOptions({ returnBuffers: true }).dump(key)',
    );
  }
  const args: CommandArguments = ['RESTORE', key, ttl, payload];
  pushFlag(args, 'REPLACE', options?.REPLACE);
  pushFlag(args, 'ABSTTL', options?.ABSTTL);
  pushOption(args, 'IDLETIME', options?.IDLETIME);
  return pushOption(args, 'FREQ', options?.FREQ);
}

export const transformReply = unchanged<Status>;
