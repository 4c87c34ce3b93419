import type { CommandArguments, KeyFinder, RedisArgument } from '../shared';
import { toDocuments } from './documents';
import type { Layout, SearchDocument, SearchResults } from './documents';
import { toProfileArguments, toProfiled } from './profile';
import type { Profiled, ProfileOptions } from './profile';
import { EXTRAS_USAGE, findInKeys, MATCH_USAGE, pushSearchOptions } from './search';
import type { FtSearchOptions } from './search';

export const usage = `index, query, { ${MATCH_USAGE}, ${EXTRAS_USAGE}, LIMITED }?`;
export const keys: KeyFinder = (args) => findInKeys(args, args[3] === 'LIMITED' ? 6 : 5);
export const readOnly = true;

/**
 * Runs a search, and says where its time went. Since RediSearch 2.2.
 * @method profileSearch
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtSearchOptions & ProfileOptions,
): CommandArguments {
  return pushSearchOptions(toProfileArguments(index, 'SEARCH', query, options), options);
}

export function transformReply(
  reply: unknown[],
  layout: Layout,
): Profiled<SearchResults<SearchDocument>> {
  return toProfiled(reply, (results) => toDocuments(results, layout));
}
