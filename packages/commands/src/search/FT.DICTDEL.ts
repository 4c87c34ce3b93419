import { pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export const usage = 'dictionary, terms';

/**
 * Deletes terms from a dictionary, and counts them. Since RediSearch 1.4.
 * @method dictDel
 */
export function transformArguments(dictionary: RedisArgument, terms: OneOrMany): CommandArguments {
  return pushAll(['FT.DICTDEL', dictionary], terms);
}

export const transformReply = unchanged<Integer>;
