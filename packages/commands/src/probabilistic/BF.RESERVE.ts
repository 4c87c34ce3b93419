import { firstKey, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface BloomReserveOptions {
  /** How many times larger each further sub-filter is. */
  EXPANSION?: number;
  /** A full filter refuses items, and does not grow. */
  NONSCALING?: boolean;
}

export const usage = 'key, errorRate, capacity, { EXPANSION, NONSCALING }?';
export const keys = firstKey;

/**
 * Creates an empty Bloom filter. Since RedisBloom 1.0.
 * @method reserve
 */
export function transformArguments(
  key: RedisArgument,
  errorRate: number,
  capacity: number,
  options?: BloomReserveOptions,
): CommandArguments {
  const args: CommandArguments = ['BF.RESERVE', key, errorRate, capacity];
  pushOption(args, 'EXPANSION', options?.EXPANSION);
  return pushFlag(args, 'NONSCALING', options?.NONSCALING);
}

export const transformReply = unchanged<Status>;
