import { firstKey, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export interface FtSugAddOptions {
  /** Adds to the score that it has. */
  INCR?: boolean;
  PAYLOAD?: RedisArgument;
}

export const usage = 'key, suggestion, score, { INCR, PAYLOAD }?';
export const keys = firstKey;

/**
 * Adds a suggestion for completing a prefix, and returns how many there are. Since RediSearch 1.0.
 * @method sugAdd
 */
export function transformArguments(
  key: RedisArgument,
  suggestion: RedisArgument,
  score: number,
  options?: FtSugAddOptions,
): CommandArguments {
  const args = pushFlag(['FT.SUGADD', key, suggestion, score], 'INCR', options?.INCR);
  return pushOption(args, 'PAYLOAD', options?.PAYLOAD);
}

export const transformReply = unchanged<Integer>;
