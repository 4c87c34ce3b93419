import type { CommandArguments, RedisArgument } from '../shared';
import { toTerms } from './shared';

export const usage = 'index';
export const readOnly = true;

/**
 * Lists the aliases of an index. Since RediSearch 8.10.
 * @method aliasList
 */
export function transformArguments(index: RedisArgument): CommandArguments {
  return ['FT.ALIASLIST', index];
}

export const transformReply = toTerms;
