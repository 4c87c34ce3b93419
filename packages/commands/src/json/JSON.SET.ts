import { firstKey, pushFlag, pushOption, pushOptional, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { stringify } from './shared';
import type { JsonInput } from './shared';

export interface JsonSetOptions {
  /** Only if nothing is at the path yet, or only if something is. */
  condition?: 'NX' | 'XX';
  NX?: boolean;
  XX?: boolean;
  /** The precision at which arrays of floating-point numbers are kept. */
  fpha?: 'BF16' | 'FP16' | 'FP32' | 'FP64';
}

export const usage = 'key, path, value, { condition, NX, XX, fpha }?';
export const keys = firstKey;

/**
 * Stores a value at a path. Returns `null` if the condition does not hold. Since RedisJSON 1.0.
 * @method set
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  value: JsonInput,
  options?: JsonSetOptions,
): CommandArguments {
  const args: CommandArguments = ['JSON.SET', key, path, stringify(value)];
  pushOptional(args, options?.condition);
  pushFlag(args, 'NX', options?.NX && options.condition !== 'NX');
  pushFlag(args, 'XX', options?.XX && options.condition !== 'XX');
  return pushOption(args, 'FPHA', options?.fpha);
}

export const transformReply = unchanged<Status | null>;
