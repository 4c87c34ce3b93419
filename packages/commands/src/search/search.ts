import {
  checkOptions,
  countedKeys,
  double,
  isOptions,
  keyword,
  pushAll,
  pushFlag,
} from '../shared';
import type { CommandArguments, KeyFinder, OneOrMany, RedisArgument } from '../shared';
import type { RediSearchLanguage } from './constants';
import type { Layout } from './documents';
import {
  pushList,
  pushPage,
  pushQueryOptions,
  toList,
  toSettings,
  toSortArguments,
} from './shared';
import type { Page, QueryOptions, SortField } from './shared';

export interface NumericFilter {
  field: RedisArgument;
  /** A `(` before a bound excludes it. */
  min: RedisArgument;
  max: RedisArgument;
}

export interface GeoFilter {
  field: RedisArgument;
  lon: number;
  lat: number;
  radius: number;
  unit: 'm' | 'km' | 'mi' | 'ft';
}

/** What a search takes whether or not it returns the documents' content. */
export interface FtMatchOptions extends QueryOptions {
  /** Does not stem the query's words. */
  VERBATIM?: boolean;
  NOSTOPWORDS?: boolean;
  FILTER?: OneOrMany<NumericFilter>;
  GEOFILTER?: OneOrMany<GeoFilter>;
  /** Looks only at these keys. */
  INKEYS?: OneOrMany;
  INFIELDS?: OneOrMany;
  /** The fields to return, each with `'AS', name` after it if you like. */
  RETURN?: OneOrMany;
  SUMMARIZE?:
    boolean | { FIELDS?: OneOrMany; FRAGS?: number; LEN?: number; SEPARATOR?: RedisArgument };
  HIGHLIGHT?:
    boolean | { FIELDS?: OneOrMany; TAGS?: { open: RedisArgument; close: RedisArgument } };
  /** How many other words may stand between those of a phrase. */
  SLOP?: number;
  /** In ms. */
  TIMEOUT?: number;
  INORDER?: boolean;
  LANGUAGE?: RediSearchLanguage;
  EXPANDER?: RedisArgument;
  SCORER?: RedisArgument;
  PAYLOAD?: RedisArgument;
  SORTBY?: SortField;
  /** The first 10 by default. */
  LIMIT?: Page;
}

export interface FtSearchOptions extends FtMatchOptions {
  WITHSCORES?: boolean;
  /** Implies `WITHSCORES`. */
  EXPLAINSCORE?: boolean;
  WITHPAYLOADS?: boolean;
  WITHSORTKEYS?: boolean;
}

export const MATCH_USAGE =
  'VERBATIM, NOSTOPWORDS, FILTER, GEOFILTER, INKEYS, INFIELDS, RETURN, SUMMARIZE, HIGHLIGHT, SLOP, TIMEOUT, INORDER, LANGUAGE, EXPANDER, SCORER, PAYLOAD, SORTBY, LIMIT, PARAMS, DIALECT';
export const EXTRAS_USAGE = 'WITHSCORES, EXPLAINSCORE, WITHPAYLOADS, WITHSORTKEYS';

/** Appends the options, and preserves what the reply will hold for each document. */
export function pushSearchOptions(
  args: CommandArguments,
  given: FtSearchOptions | undefined,
): CommandArguments {
  const options = given ?? {};
  const layout: Layout = {
    score: Boolean(options.WITHSCORES || options.EXPLAINSCORE),
    payload: Boolean(options.WITHPAYLOADS),
    sortkey: Boolean(options.WITHSORTKEYS),
    extra_attributes: options.RETURN === undefined || toList(options.RETURN).length > 0,
    // With `null`, the server's setting decides.
    mayBeListed: options.DIALECT === null || Number(options.DIALECT) >= 3,
  };
  args.preserve = layout;
  pushFlag(args, 'VERBATIM', options.VERBATIM);
  pushFlag(args, 'NOSTOPWORDS', options.NOSTOPWORDS);
  pushFlag(args, 'WITHSCORES', layout.score);
  pushFlag(args, 'EXPLAINSCORE', options.EXPLAINSCORE);
  pushFlag(args, 'WITHPAYLOADS', layout.payload);
  pushFlag(args, 'WITHSORTKEYS', layout.sortkey);
  for (const { field, min, max } of toList(options.FILTER))
    args.push('FILTER', field, double(min), double(max));
  for (const { field, lon, lat, radius, unit } of toList(options.GEOFILTER))
    args.push('GEOFILTER', field, lon, lat, radius, unit);
  pushList(args, 'INKEYS', options.INKEYS);
  pushList(args, 'INFIELDS', options.INFIELDS);
  pushList(args, 'RETURN', options.RETURN);
  pushExcerpts(args, options);
  pushAll(args, toSettings(options, ['SLOP', 'TIMEOUT']));
  pushFlag(args, 'INORDER', options.INORDER);
  pushAll(args, toSettings(options, ['LANGUAGE', 'EXPANDER', 'SCORER', 'PAYLOAD']));
  if (options.SORTBY !== undefined) args.push('SORTBY', ...toSortArguments(options.SORTBY));
  return pushQueryOptions(pushPage(args, options.LIMIT), options);
}

function pushExcerpts(args: CommandArguments, { SUMMARIZE, HIGHLIGHT }: FtMatchOptions): void {
  if (SUMMARIZE) args.push('SUMMARIZE');
  if (isOptions(SUMMARIZE)) {
    pushList(args, 'FIELDS', checkOptions(SUMMARIZE, '{ FIELDS, FRAGS, LEN, SEPARATOR }').FIELDS);
    pushAll(args, toSettings(SUMMARIZE, ['FRAGS', 'LEN', 'SEPARATOR']));
  }
  if (HIGHLIGHT) args.push('HIGHLIGHT');
  if (isOptions(HIGHLIGHT)) {
    pushList(args, 'FIELDS', checkOptions(HIGHLIGHT, '{ FIELDS, TAGS }').FIELDS);
    if (HIGHLIGHT.TAGS) args.push('TAGS', HIGHLIGHT.TAGS.open, HIGHLIGHT.TAGS.close);
  }
}

/** The options that are written ahead of INKEYS, and how many values each takes. */
const BEFORE_INKEYS = /* @__PURE__ */ new Map([
  ['VERBATIM', 0],
  ['NOSTOPWORDS', 0],
  ['WITHSCORES', 0],
  ['EXPLAINSCORE', 0],
  ['WITHPAYLOADS', 0],
  ['WITHSORTKEYS', 0],
  ['FILTER', 3],
  ['GEOFILTER', 5],
]);

/** The keys of INKEYS. It steps from option to option, since a user's value may spell INKEYS too. */
export function findInKeys(args: readonly RedisArgument[], firstOption: number): readonly number[] {
  let position = firstOption;
  for (;;) {
    const option = keyword(args[position]);
    if (option === 'INKEYS') return countedKeys(position + 1)(args);
    const values = BEFORE_INKEYS.get(option);
    if (values === undefined) return [];
    position += 1 + values;
  }
}

export const searchKeys: KeyFinder = (args) => findInKeys(args, 3);
