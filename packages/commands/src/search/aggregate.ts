import {
  checkOptions,
  isOptions,
  pushAll,
  pushCounted,
  pushFlag,
  pushOption,
  pushOptional,
  toMap,
} from '../shared';
import type {
  BulkString,
  CommandArguments,
  Integer,
  MapReply,
  OneOrMany,
  RedisArgument,
  TypeMapping,
} from '../shared';
import { readResults } from './results';
import { pushList, pushPage, pushQueryOptions, toList, toSortArguments } from './shared';
import type { Direction, Page, QueryOptions, SortField } from './shared';

/** Such as `@price`. */
type Property = RedisArgument;

export type Reducer = { AS?: RedisArgument } & (
  | { type: 'COUNT' }
  | {
      type:
        | 'COUNT_DISTINCT'
        | 'COUNT_DISTINCTISH'
        | 'SUM'
        | 'MIN'
        | 'MAX'
        | 'AVG'
        | 'STDDEV'
        | 'TOLIST';
      property: Property;
    }
  | { type: 'QUANTILE'; property: Property; quantile: number }
  | {
      type: 'FIRST_VALUE';
      property: Property;
      BY?: Property | { property: Property; direction?: Direction };
    }
  | { type: 'RANDOM_SAMPLE'; property: Property; sampleSize: number }
  | {
      type: 'COLLECT';
      FIELDS: OneOrMany<Property>;
      DISTINCT?: boolean;
      SORTBY?: OneOrMany<SortField>;
      LIMIT?: Page;
    }
);

export type AggregateStep =
  | { type: 'GROUPBY'; properties?: OneOrMany<Property>; REDUCE?: OneOrMany<Reducer> }
  | { type: 'SORTBY'; BY: OneOrMany<SortField>; MAX?: number }
  | { type: 'APPLY'; expression: RedisArgument; AS: RedisArgument }
  | { type: 'FILTER'; expression: RedisArgument }
  | ({ type: 'LIMIT' } & Page);

export type LoadField = Property | { identifier: Property; AS?: RedisArgument };

export interface FtAggregateOptions extends QueryOptions {
  /** Does not stem the query's words. */
  VERBATIM?: boolean;
  /** Gives each row its score, as `@__score`. */
  ADDSCORES?: boolean;
  /** The fields to read from the documents, or `'*'` for all. */
  LOAD?: OneOrMany<LoadField>;
  /** In ms. */
  TIMEOUT?: number;
  STEPS?: readonly AggregateStep[];
}

export const AGGREGATE_USAGE = 'VERBATIM, ADDSCORES, LOAD, TIMEOUT, STEPS, PARAMS, DIALECT';

export function pushAggregateOptions(
  args: CommandArguments,
  options: FtAggregateOptions | undefined,
): CommandArguments {
  pushFlag(args, 'VERBATIM', options?.VERBATIM);
  pushFlag(args, 'ADDSCORES', options?.ADDSCORES);
  pushFields(args, 'LOAD', options?.LOAD);
  pushOption(args, 'TIMEOUT', options?.TIMEOUT);
  for (const step of toList(options?.STEPS)) pushStep(args, step);
  return pushQueryOptions(args, options);
}

/** Appends `name *`, or `name count …fields`. */
export function pushFields(
  args: CommandArguments,
  name: string,
  fields: OneOrMany<LoadField> | undefined,
): void {
  if (fields === '*') args.push(name, '*');
  else if (fields !== undefined) pushList(args, name, toList(fields).flatMap(toLoadArguments));
}

function toLoadArguments(field: LoadField): RedisArgument[] {
  if (!isOptions(field)) return [field];
  return pushOption([checkOptions(field, '{ identifier, AS }').identifier], 'AS', field.AS);
}

function pushStep(args: CommandArguments, step: AggregateStep): CommandArguments {
  switch (step.type) {
    case 'GROUPBY':
      checkOptions(step, '{ type, properties, REDUCE }');
      return pushGroupBy(args, step.properties ?? [], step.REDUCE);
    case 'SORTBY':
      checkOptions(step, '{ type, BY, MAX }');
      pushList(args, 'SORTBY', toList(step.BY).flatMap(toSortArguments));
      // To the server, a MAX of 0 is no limit.
      return step.MAX ? pushOption(args, 'MAX', step.MAX) : args;
    case 'APPLY':
      return pushAll(args, ['APPLY', step.expression, 'AS', step.AS]);
    case 'FILTER':
      return pushAll(args, ['FILTER', step.expression]);
    case 'LIMIT':
      return pushPage(args, step);
    default:
      throw new TypeError("a step's type must be GROUPBY, SORTBY, APPLY, FILTER or LIMIT");
  }
}

export function pushGroupBy(
  args: CommandArguments,
  properties: OneOrMany,
  reducers: OneOrMany<Reducer> | undefined,
): CommandArguments {
  args.push('GROUPBY');
  pushCounted(args, properties);
  for (const reducer of toList(reducers)) {
    checkOptions(
      reducer,
      '{ type, AS, property, quantile, BY, sampleSize, FIELDS, DISTINCT, SORTBY, LIMIT }',
    );
    args.push('REDUCE', reducer.type);
    pushCounted(args, toReducerArguments(reducer));
    pushOption(args, 'AS', reducer.AS);
  }
  return args;
}

function toReducerArguments(reducer: Reducer): RedisArgument[] {
  switch (reducer.type) {
    case 'COUNT':
      return [];
    case 'QUANTILE':
      return [reducer.property, reducer.quantile];
    case 'RANDOM_SAMPLE':
      return [reducer.property, reducer.sampleSize];
    case 'FIRST_VALUE': {
      const { property, BY } = reducer;
      if (!isOptions(BY)) return pushOption([property], 'BY', BY);
      return pushOptional([property, 'BY', BY.property], BY.direction);
    }
    case 'COLLECT': {
      const args: CommandArguments = [];
      pushFields(args, 'FIELDS', reducer.FIELDS);
      pushFlag(args, 'DISTINCT', reducer.DISTINCT);
      if (reducer.SORTBY !== undefined)
        pushList(args, 'SORTBY', toList(reducer.SORTBY).flatMap(toSortArguments));
      return pushPage(args, reducer.LIMIT);
    }
    default:
      return [reducer.property];
  }
}

/** Text, numbers too; a list from `TOLIST` and its kin; `null` for the group of rows that lack it. */
export type RowValue = BulkString | BulkString[] | BulkString[][] | null;

export interface AggregateResults {
  /** How many rows there were before `LIMIT`, where the server tells. Never fewer than `results`. */
  total: number;
  results: MapReply<RowValue>[];
  /** The server sends them only on RESP3. */
  warnings: string[];
}

export function toAggregation(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): AggregateResults {
  const { total, entries, items, warnings } = readResults(reply);
  const rows = entries?.map((entry) => entry.extra_attributes) ?? (items as unknown[][]);
  return {
    // On RESP2 the server writes the total as soon as it has the first row, so it is often 1.
    total: Math.max(Number(total), rows.length),
    results: rows.map((row) => toMap<RowValue>(row ?? [], typeMapping)),
    warnings,
  };
}

export interface CursorResults extends AggregateResults {
  /** For `cursorRead`. It is 0 after the last rows. */
  cursor: Integer;
}

export function toCursorPage(
  [rows, cursor]: [unknown[], Integer],
  preserved: unknown,
  typeMapping?: TypeMapping,
): CursorResults {
  return { ...toAggregation(rows, preserved, typeMapping), cursor };
}
