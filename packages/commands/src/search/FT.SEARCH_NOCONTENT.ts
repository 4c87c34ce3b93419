import { pushAll } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toIds } from './documents';
import { MATCH_USAGE, pushSearchOptions, searchKeys } from './search';
import type { FtMatchOptions } from './search';

export const usage = `index, query, { ${MATCH_USAGE} }?`;
export const keys = searchKeys;
export const readOnly = true;

/**
 * Finds the keys of the documents that match a query. Since RediSearch 1.0.
 * @method searchNoContent
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtMatchOptions,
): CommandArguments {
  return pushAll(pushSearchOptions(['FT.SEARCH', index, query], options), 'NOCONTENT');
}

export const transformReply = toIds;
