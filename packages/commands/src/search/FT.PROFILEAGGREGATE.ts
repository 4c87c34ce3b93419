import type { CommandArguments, RedisArgument, TypeMapping } from '../shared';
import { AGGREGATE_USAGE, pushAggregateOptions, toAggregation } from './aggregate';
import type { AggregateResults, FtAggregateOptions } from './aggregate';
import { toProfileArguments, toProfiled } from './profile';
import type { Profiled, ProfileOptions } from './profile';

export const usage = `index, query, { ${AGGREGATE_USAGE}, LIMITED }?`;
export const readOnly = true;

/**
 * Runs an aggregation, and says where its time went. Since RediSearch 2.2.
 * @method profileAggregate
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtAggregateOptions & ProfileOptions,
): CommandArguments {
  return pushAggregateOptions(toProfileArguments(index, 'AGGREGATE', query, options), options);
}

export function transformReply(
  reply: unknown[],
  preserved: unknown,
  typeMapping?: TypeMapping,
): Profiled<AggregateResults> {
  return toProfiled(reply, (results) => toAggregation(results, preserved, typeMapping));
}
