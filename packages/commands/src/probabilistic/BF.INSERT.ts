import { firstKey, pushAll, pushFlag, pushOption } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toAdded } from './shared';

export interface BloomInsertOptions {
  CAPACITY?: number;
  /** The rate of false positives, between 0 and 1. */
  ERROR?: number;
  EXPANSION?: number;
  /** Fails if there is no such filter. */
  NOCREATE?: boolean;
  NONSCALING?: boolean;
}

export const usage = 'key, items, { CAPACITY, ERROR, EXPANSION, NOCREATE, NONSCALING }?';
export const keys = firstKey;

/**
 * Adds items, and creates the filter with these settings if there is none. Since RedisBloom 1.0.
 * @method insert
 */
export function transformArguments(
  key: RedisArgument,
  items: OneOrMany,
  options?: BloomInsertOptions,
): CommandArguments {
  const args: CommandArguments = ['BF.INSERT', key];
  pushOption(args, 'CAPACITY', options?.CAPACITY);
  pushOption(args, 'ERROR', options?.ERROR);
  pushOption(args, 'EXPANSION', options?.EXPANSION);
  pushFlag(args, 'NOCREATE', options?.NOCREATE);
  pushFlag(args, 'NONSCALING', options?.NONSCALING);
  args.push('ITEMS');
  return pushAll(args, items);
}

export const transformReply = toAdded;
