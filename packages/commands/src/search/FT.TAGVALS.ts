import type { CommandArguments, RedisArgument } from '../shared';
import { toTerms } from './shared';

export const usage = 'index, field';
export const readOnly = true;

/**
 * Lists the distinct values of a tag field. Since RediSearch 1.0.
 * @method tagVals
 */
export function transformArguments(index: RedisArgument, field: RedisArgument): CommandArguments {
  return ['FT.TAGVALS', index, field];
}

export const transformReply = toTerms;
