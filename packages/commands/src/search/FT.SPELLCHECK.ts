import { mapPairs, pushOption, toDouble, toFields } from '../shared';
import type { BulkString, CommandArguments, Double, OneOrMany, RedisArgument } from '../shared';
import { pushQueryOptions, toList } from './shared';
import type { DialectOption } from './shared';

export interface FtSpellCheckOptions extends DialectOption {
  /** The most edits between a word and a suggestion: 1 by default, and 4 at most. */
  DISTANCE?: number;
  TERMS?: OneOrMany<{ mode: 'INCLUDE' | 'EXCLUDE'; dictionary: RedisArgument }>;
}

export interface Misspelling {
  term: BulkString;
  suggestions: { score: number; suggestion: BulkString }[];
}

export const usage = 'index, query, { DISTANCE, TERMS, DIALECT }?';
export const readOnly = true;

/**
 * Suggests spellings for the words of a query that the index lacks. Since RediSearch 1.4.
 * @method spellCheck
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtSpellCheckOptions,
): CommandArguments {
  const args = pushOption(['FT.SPELLCHECK', index, query], 'DISTANCE', options?.DISTANCE);
  for (const { mode, dictionary } of toList(options?.TERMS)) args.push('TERMS', mode, dictionary);
  return pushQueryOptions(args, options);
}

export function transformReply(reply: unknown[]): Misspelling[] {
  if (reply.length === 0 || Array.isArray(reply[0])) {
    return (reply as [unknown, BulkString, [Double, BulkString][]][]).map(([, term, found]) => ({
      term,
      suggestions: found.map(([score, suggestion]) => ({ score: toDouble(score), suggestion })),
    }));
  }
  // RESP3 has maps, with each suggestion ahead of its score.
  const { results } = toFields<{ results: BulkString[] }>(reply);
  return mapPairs(results, (term: BulkString, found: [BulkString, Double][]) => ({
    term,
    suggestions: found.map(([suggestion, score]) => ({ score: toDouble(score), suggestion })),
  }));
}
