import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface CuckooReserveOptions {
  BUCKETSIZE?: number;
  /** How many items to move before the filter counts as full. */
  MAXITERATIONS?: number;
  /** How many times larger each further sub-filter is. With 0 the filter does not grow. */
  EXPANSION?: number;
}

export const usage = 'key, capacity, { BUCKETSIZE, MAXITERATIONS, EXPANSION }?';
export const keys = firstKey;

/**
 * Creates an empty cuckoo filter. Since RedisBloom 1.0.
 * @method reserve
 */
export function transformArguments(
  key: RedisArgument,
  capacity: number,
  options?: CuckooReserveOptions,
): CommandArguments {
  const args: CommandArguments = ['CF.RESERVE', key, capacity];
  pushOption(args, 'BUCKETSIZE', options?.BUCKETSIZE);
  pushOption(args, 'MAXITERATIONS', options?.MAXITERATIONS);
  return pushOption(args, 'EXPANSION', options?.EXPANSION);
}

export const transformReply = unchanged<Status>;
