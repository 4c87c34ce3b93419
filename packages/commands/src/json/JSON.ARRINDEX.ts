import { checkOptions, firstKey, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { stringify } from './shared';
import type { JsonInput, PerMatch } from './shared';

export interface JsonArrIndexOptions {
  /** Where to look: from `start` up to, but not including, `stop`. */
  range?: { start: number; stop?: number };
}

export const usage = 'key, path, value, { range }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Finds a value in an array, or returns -1. Since RedisJSON 1.0.
 * @method arrIndex
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  value: JsonInput,
  options?: JsonArrIndexOptions,
): CommandArguments {
  const args: CommandArguments = ['JSON.ARRINDEX', key, path, stringify(value)];
  if (!options?.range) return args;
  const { start, stop } = checkOptions(options.range, '{ start, stop }');
  args.push(start);
  return pushOptional(args, stop);
}

export const transformReply = unchanged<PerMatch<Integer>>;
