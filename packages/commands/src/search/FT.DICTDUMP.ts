import type { CommandArguments, RedisArgument } from '../shared';
import { toTerms } from './shared';

export const usage = 'dictionary';
export const readOnly = true;

/**
 * Lists the terms of a dictionary. Since RediSearch 1.4.
 * @method dictDump
 */
export function transformArguments(dictionary: RedisArgument): CommandArguments {
  return ['FT.DICTDUMP', dictionary];
}

export const transformReply = toTerms;
