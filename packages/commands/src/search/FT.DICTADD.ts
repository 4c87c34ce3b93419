import { pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export const usage = 'dictionary, terms';

/**
 * Adds terms to a dictionary for `spellCheck`, and counts the new ones. Since RediSearch 1.4.
 * @method dictAdd
 */
export function transformArguments(dictionary: RedisArgument, terms: OneOrMany): CommandArguments {
  return pushAll(['FT.DICTADD', dictionary], terms);
}

export const transformReply = unchanged<Integer>;
