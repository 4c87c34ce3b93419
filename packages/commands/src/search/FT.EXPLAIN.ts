import { unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { pushQueryOptions } from './shared';
import type { QueryOptions } from './shared';

export const usage = 'index, query, { PARAMS, DIALECT }?';
export const readOnly = true;

/**
 * Returns the plan of a query. Since RediSearch 1.0.
 * @method explain
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: QueryOptions,
): CommandArguments {
  return pushQueryOptions(['FT.EXPLAIN', index, query], options);
}

export const transformReply = unchanged<BulkString>;
