import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushCondition } from './shared';
import type { ValueCondition } from './shared';

export interface DelExOptions {
  condition: ValueCondition;
  /** The value or digest that the condition compares with. */
  matchValue: RedisArgument;
}

export const usage = 'key, { condition, matchValue }?';
export const keys = firstKey;

/**
 * Deletes the key if its value passes a test. Since Redis 8.4.
 * @method delEx
 */
export function transformArguments(key: RedisArgument, options?: DelExOptions): CommandArguments {
  const args: CommandArguments = ['DELEX', key];
  if (!options) return args;
  // An empty test must not turn into a plain delete.
  if (options.condition === undefined) throw new TypeError('the options need a condition');
  return pushCondition(args, options);
}

export const transformReply = unchanged<Integer>;
