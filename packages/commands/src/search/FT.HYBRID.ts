import {
  checkOptions,
  isFloat32Array,
  pushAll,
  pushFlag,
  pushOption,
  pushOptional,
  toDouble,
  toFields,
  toObject,
} from '../shared';
import type {
  BulkString,
  CommandArguments,
  Double,
  Integer,
  OneOrMany,
  RedisArgument,
} from '../shared';
import { pushFields, pushGroupBy } from './aggregate';
import type { LoadField, Reducer, RowValue } from './aggregate';
import { pushList, pushParams, toList, toSettings } from './shared';
import type { Direction, QueryParams } from './shared';

export interface FtHybridOptions {
  SEARCH: { query: RedisArgument; SCORER?: RedisArgument; YIELD_SCORE_AS?: RedisArgument };
  VSIM: {
    /** Such as `@embedding`. */
    field: RedisArgument;
    /** The `$name` of one of the `PARAMS`, or the vector itself. */
    vector: string | Float32Array;
    method?:
      | { type: 'KNN'; K: number; EF_RUNTIME?: number }
      | { type: 'RANGE'; RADIUS: number; EPSILON?: number };
    FILTER?: RedisArgument;
    YIELD_SCORE_AS?: RedisArgument;
  };
  /** Reciprocal rank fusion by default. */
  COMBINE?: {
    method:
      | { type: 'RRF'; CONSTANT?: number; WINDOW?: number }
      | { type: 'LINEAR'; ALPHA?: number; BETA?: number; WINDOW?: number };
    YIELD_SCORE_AS?: RedisArgument;
  };
  /** The fields to read from the documents, or `'*'` for all. */
  LOAD?: OneOrMany<LoadField>;
  GROUPBY?: { fields: OneOrMany; REDUCE?: OneOrMany<Reducer> };
  APPLY?: OneOrMany<{ expression: RedisArgument; AS?: RedisArgument }>;
  SORTBY?: { fields: readonly { field: RedisArgument; direction?: Direction }[] };
  NOSORT?: boolean;
  FILTER?: RedisArgument;
  LIMIT?: { offset: RedisArgument; count: RedisArgument };
  EXPLAINSCORE?: boolean;
  PARAMS?: QueryParams;
  /** In ms. */
  TIMEOUT?: number;
}

export interface HybridResults {
  totalResults: Integer;
  /** In ms. */
  executionTime: number;
  warnings: string[];
  /** Without `LOAD`, each has `__key` and `__score`. */
  results: Record<string, RowValue>[];
}

/** The parameter that carries a vector which was given in place of a parameter's name. */
const VECTOR_PARAM = '__vector';

export const usage =
  'index, { SEARCH, VSIM, COMBINE, LOAD, GROUPBY, APPLY, SORTBY, NOSORT, FILTER, LIMIT, EXPLAINSCORE, PARAMS, TIMEOUT }';
export const readOnly = true;

/**
 * Runs a text search and a vector search, and merges their rankings. Since RediSearch 8.4.
 * @method hybrid
 */
export function transformArguments(
  index: RedisArgument,
  options: FtHybridOptions,
): CommandArguments {
  if (!options?.SEARCH || !options.VSIM) throw new TypeError('it needs SEARCH and VSIM');
  const { SEARCH, VSIM, COMBINE, PARAMS } = options;
  checkOptions(SEARCH, '{ query, SCORER, YIELD_SCORE_AS }');
  const args: CommandArguments = ['FT.HYBRID', index, 'SEARCH', SEARCH.query];
  pushAll(args, toSettings(SEARCH, ['SCORER', 'YIELD_SCORE_AS']));
  pushSimilarity(args, VSIM);
  if (COMBINE) pushCombine(args, COMBINE);
  pushSteps(args, options);
  pushFlag(args, 'EXPLAINSCORE', options.EXPLAINSCORE);
  pushParams(
    args,
    isFloat32Array(VSIM.vector) ? { ...PARAMS, [VECTOR_PARAM]: VSIM.vector } : PARAMS,
  );
  return pushOption(args, 'TIMEOUT', options.TIMEOUT);
}

function pushSimilarity(args: CommandArguments, similarity: FtHybridOptions['VSIM']): void {
  const { field, vector, method } = checkOptions(
    similarity,
    '{ field, vector, method, FILTER, YIELD_SCORE_AS }',
  );
  args.push('VSIM', field, isFloat32Array(vector) ? `$${VECTOR_PARAM}` : vector);
  if (method) {
    checkOptions(method, '{ type, K, EF_RUNTIME, RADIUS, EPSILON }');
    const settings =
      method.type === 'KNN'
        ? toSettings(method, ['K', 'EF_RUNTIME'])
        : toSettings(method, ['RADIUS', 'EPSILON']);
    pushList(args, method.type, settings);
  }
  pushAll(args, toSettings(similarity, ['FILTER', 'YIELD_SCORE_AS']));
}

function pushCombine(
  args: CommandArguments,
  combine: NonNullable<FtHybridOptions['COMBINE']>,
): void {
  const { method, YIELD_SCORE_AS } = checkOptions(combine, '{ method, YIELD_SCORE_AS }');
  checkOptions(method, '{ type, CONSTANT, WINDOW, ALPHA, BETA }');
  const settings =
    method.type === 'RRF'
      ? toSettings(method, ['WINDOW', 'CONSTANT'])
      : toSettings(method, ['ALPHA', 'BETA', 'WINDOW']);
  args.push('COMBINE');
  pushList(args, method.type, pushOption(settings, 'YIELD_SCORE_AS', YIELD_SCORE_AS));
}

function pushSteps(args: CommandArguments, options: FtHybridOptions): void {
  const { GROUPBY, SORTBY, LIMIT } = options;
  pushFields(args, 'LOAD', options.LOAD);
  if (GROUPBY) pushGroupBy(args, GROUPBY.fields, GROUPBY.REDUCE);
  for (const { expression, AS } of toList(options.APPLY)) {
    args.push('APPLY', expression);
    pushOption(args, 'AS', AS);
  }
  pushList(
    args,
    'SORTBY',
    SORTBY?.fields.flatMap(({ field, direction }) => pushOptional([field], direction)),
  );
  pushFlag(args, 'NOSORT', options.NOSORT);
  pushOption(args, 'FILTER', options.FILTER);
  if (LIMIT) args.push('LIMIT', LIMIT.offset, LIMIT.count);
}

export function transformReply(reply: unknown[]): HybridResults {
  const fields = toFields<{
    total_results: Integer;
    execution_time: Double;
    warnings: BulkString[];
    results: unknown[][];
  }>(reply);
  return {
    totalResults: fields.total_results,
    executionTime: toDouble(fields.execution_time),
    warnings: fields.warnings.map(String),
    results: fields.results.map(toObject<RowValue>),
  };
}
