import type { CommandArguments, RedisArgument } from '../shared';
import { toDocuments } from './documents';
import { EXTRAS_USAGE, MATCH_USAGE, pushSearchOptions, searchKeys } from './search';
import type { FtSearchOptions } from './search';

export const usage = `index, query, { ${MATCH_USAGE}, ${EXTRAS_USAGE} }?`;
export const keys = searchKeys;
export const readOnly = true;

/**
 * Finds the documents that match a query. Since RediSearch 1.0.
 * @method search
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtSearchOptions,
): CommandArguments {
  return pushSearchOptions(['FT.SEARCH', index, query], options);
}

export const transformReply = toDocuments;
