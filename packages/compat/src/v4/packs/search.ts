import { RESP_TYPES, type BulkString, type RedisArgument } from '@keyrail/commands';
import type { AllPacks } from '@keyrail/commands/all';
import { bare, reshape, type Module, type ReplyOf, type Reshaped } from '../replies/reshape';
import { adapt, replace, type Adapted, type Replaced } from './adapt';
import { toV4Info, toV4Profile, type V4IndexInfo, type V4Profile } from './search-reports';

type Search = AllPacks['ft'];

type Documents = Omit<ReplyOf<Search['search']>, 'warnings'>;
type Rows = Omit<ReplyOf<Search['aggregate']>, 'warnings'>;
type Page = Omit<ReplyOf<Search['cursorRead']>, 'warnings'>;

export type V4Search = Replaced<
  Search,
  {
    aggregate: Reshaped<Search['aggregate'], Rows>;
    aggregateWithCursor: Reshaped<Search['aggregateWithCursor'], Page>;
    aliasDel: Adapted<Search['aliasDel'], [alias: RedisArgument, index?: RedisArgument]>;
    configGet: Reshaped<Search['configGet'], ReplyOf<Search['configGet']>>;
    cursorRead: Reshaped<Search['cursorRead'], Page>;
    info: Reshaped<Search['info'], V4IndexInfo>;
    profileAggregate: Reshaped<Search['profileAggregate'], { results: Rows; profile: V4Profile }>;
    profileSearch: Reshaped<Search['profileSearch'], { results: Documents; profile: V4Profile }>;
    search: Reshaped<Search['search'], Documents>;
    searchNoContent: Reshaped<
      Search['searchNoContent'],
      { total: number; documents: BulkString[] }
    >;
    sugDel: Reshaped<Search['sugDel'], boolean>;
    synDump: Reshaped<Search['synDump'], (BulkString | BulkString[])[]>;
  }
>;

/** node-redis 4 names no dialect unless it is asked to, so the server's setting decides. */
function inServersDialect<Original extends Module>(original: Original): Original {
  return {
    ...original,
    transformArguments(index: never, query: never, options?: { DIALECT?: number }) {
      const withDialect = { ...options, DIALECT: options?.DIALECT ?? null };
      return original.transformArguments(index, query, withDialect as never);
    },
  };
}

/** node-redis 4 leaves a JSON document of dialect 3 in its list, as `value[0]`. */
function withListsKept<Original extends Module>(original: Original): Original {
  return {
    ...original,
    transformReply: (reply: never, layout: object) =>
      original.transformReply(reply, { ...layout, mayBeListed: false } as never),
  };
}

function toDocuments({ total, documents }: ReplyOf<Search['search']>): Documents {
  for (const { value } of documents) bare(value);
  return { total, documents };
}

function toRows({ total, results }: ReplyOf<Search['aggregate']>): Rows {
  return { total, results: results.map(bare) };
}

function toPage(page: ReplyOf<Search['cursorRead']>): Page {
  return { ...toRows(page), cursor: page.cursor };
}

export function toV4Search(ft: Search): V4Search {
  return replace(ft, {
    aggregate: reshape(inServersDialect(ft.aggregate), toRows),
    aggregateWithCursor: reshape(inServersDialect(ft.aggregateWithCursor), toPage),
    // node-redis 4 asks for the index too, which the server does not take.
    aliasDel: adapt(
      ft.aliasDel,
      'alias, index?',
      (...[alias]: [alias: RedisArgument, index?: RedisArgument]) =>
        ft.aliasDel.transformArguments(alias),
    ),
    configGet: reshape(ft.configGet, bare),
    cursorRead: reshape(ft.cursorRead, toPage),
    explain: inServersDialect(ft.explain),
    explainCli: inServersDialect(ft.explainCli),
    info: reshape(ft.info, toV4Info),
    profileAggregate: reshape(inServersDialect(ft.profileAggregate), ({ results, profile }) => ({
      results: toRows(results),
      profile: toV4Profile(profile),
    })),
    profileSearch: reshape(
      withListsKept(inServersDialect(ft.profileSearch)),
      ({ results, profile }) => ({
        results: toDocuments(results),
        profile: toV4Profile(profile),
      }),
    ),
    search: reshape(withListsKept(inServersDialect(ft.search)), toDocuments),
    searchNoContent: reshape(inServersDialect(ft.searchNoContent), ({ total, documents }) => ({
      total,
      documents,
    })),
    spellCheck: inServersDialect(ft.spellCheck),
    sugDel: reshape(ft.sugDel, (deleted) => Number(deleted) === 1),
    synDump: reshape(ft.synDump, (groups) => groups as unknown as (BulkString | BulkString[])[], {
      [RESP_TYPES.MAP]: Array,
    }),
  });
}
