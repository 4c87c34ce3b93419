import { firstKey, pushFlag, pushOption, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import type { ArPredicateCombinator, ArPredicateType } from './constants';
import { pushTuples } from './shared';
import type { ArrayIndex } from './shared';

export interface ArGrepOptions {
  /** OR by default. */
  COMBINATOR?: ArPredicateCombinator;
  /** The most matches to return. */
  LIMIT?: number;
  NOCASE?: boolean;
}

export const usage = 'key, start, end, predicates, { COMBINATOR, LIMIT, NOCASE }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the indexes of the values that match. Since Redis 8.8.
 * @method arGrep
 */
export function transformArguments(
  key: RedisArgument,
  start: ArrayIndex,
  end: ArrayIndex,
  predicates: readonly (readonly [type: ArPredicateType, pattern: RedisArgument])[],
  options?: ArGrepOptions,
): CommandArguments {
  const args = pushTuples(['ARGREP', key, start, end], predicates, '[type, pattern]');
  pushOptional(args, options?.COMBINATOR);
  pushOption(args, 'LIMIT', options?.LIMIT);
  return pushFlag(args, 'NOCASE', options?.NOCASE);
}

export const transformReply = unchanged<Integer[]>;
