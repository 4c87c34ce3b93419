import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { pushQueryOptions } from './shared';
import type { QueryOptions } from './shared';

export const usage = 'index, query, { PARAMS, DIALECT }?';
export const readOnly = true;

/**
 * Returns the plan of a query, line by line. Since RediSearch 1.0.
 * @method explainCli
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: QueryOptions,
): CommandArguments {
  return pushQueryOptions(['FT.EXPLAINCLI', index, query], options);
}

export const transformReply = unchanged<Status<string>[]>;
