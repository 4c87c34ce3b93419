import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface TopKReserveOptions {
  width: number;
  depth: number;
  decay: number;
}

export const usage = 'key, k, { width, depth, decay }?';
export const keys = firstKey;

/**
 * Creates an empty list of the `k` most frequent items. Since RedisBloom 2.0.
 * @method reserve
 */
export function transformArguments(
  key: RedisArgument,
  k: number,
  options?: TopKReserveOptions,
): CommandArguments {
  const args: CommandArguments = ['TOPK.RESERVE', key, k];
  if (options) args.push(options.width, options.depth, options.decay);
  return args;
}

export const transformReply = unchanged<Status>;
