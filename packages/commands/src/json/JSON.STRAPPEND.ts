import { firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushValues } from './shared';
import type { PerMatch } from './shared';

export const usage = 'key, text, { path }?';
export const keys = firstKey;

/**
 * Appends text to a string, and returns its new length. Since RedisJSON 1.0.
 * @method strAppend
 */
export function transformArguments(
  key: RedisArgument,
  text: string,
  options?: { path?: RedisArgument },
): CommandArguments {
  return pushValues(pushOptional(['JSON.STRAPPEND', key], options?.path), [text]);
}

export const transformReply = unchanged<PerMatch<Integer>>;
