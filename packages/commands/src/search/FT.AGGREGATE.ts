import type { CommandArguments, RedisArgument } from '../shared';
import { AGGREGATE_USAGE, pushAggregateOptions, toAggregation } from './aggregate';
import type { FtAggregateOptions } from './aggregate';

export const usage = `index, query, { ${AGGREGATE_USAGE} }?`;
export const readOnly = true;

/**
 * Groups, sorts and computes over the documents that match a query. Since RediSearch 1.1.
 * @method aggregate
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtAggregateOptions,
): CommandArguments {
  return pushAggregateOptions(['FT.AGGREGATE', index, query], options);
}

export const transformReply = toAggregation;
