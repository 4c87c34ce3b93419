import {
  checkOptions,
  isFloat32Array,
  isOptions,
  pushCounted,
  pushOption,
  pushOptional,
  toSet,
  vectorBytes,
} from '../shared';
import type {
  BulkString,
  CommandArguments,
  OneOrMany,
  RedisArgument,
  SetReply,
  TypeMapping,
} from '../shared';

/** Values for the `$name`s of a query. They stay data, whatever characters they have. */
export type QueryParams = Readonly<Record<string, RedisArgument | Float32Array>>;

export interface DialectOption {
  /** The version of the query syntax: 2 by default. With `null`, the server's setting decides. */
  DIALECT?: number | null;
}

export interface QueryOptions extends DialectOption {
  PARAMS?: QueryParams;
}

export type Direction = 'ASC' | 'DESC';

export type SortField = RedisArgument | { BY: RedisArgument; DIRECTION?: Direction };

export interface Page {
  from: RedisArgument;
  size: RedisArgument;
}

export function toList<Item>(items: OneOrMany<Item> | undefined): readonly Item[] {
  if (items === undefined) return [];
  return Array.isArray(items) ? items : [items as Item];
}

/** Appends `name count …values` unless the option was left out. */
export function pushList(
  args: CommandArguments,
  name: string,
  values: OneOrMany | undefined,
): CommandArguments {
  if (values === undefined) return args;
  args.push(name);
  return pushCounted(args, values);
}

/** The names that are set, each followed by its value. */
export function toSettings<Options>(
  options: Options,
  names: readonly (keyof Options & string)[],
): CommandArguments {
  const args: CommandArguments = [];
  for (const name of names) pushOption(args, name, options[name] as RedisArgument | undefined);
  return args;
}

export function toSortArguments(field: SortField): RedisArgument[] {
  if (!isOptions(field)) return [field];
  return pushOptional([checkOptions(field, '{ BY, DIRECTION }').BY], field.DIRECTION);
}

export function pushPage(args: CommandArguments, page: Page | undefined): CommandArguments {
  if (page) args.push('LIMIT', page.from, page.size);
  return args;
}

export function pushParams(
  args: CommandArguments,
  params: QueryParams | undefined,
): CommandArguments {
  const pairs =
    params &&
    Object.entries(params).flatMap(([name, value]) => [
      name,
      isFloat32Array(value) ? vectorBytes(value) : value,
    ]);
  // The server refuses `PARAMS 0`.
  return pairs?.length ? pushList(args, 'PARAMS', pairs) : args;
}

export function pushQueryOptions(
  args: CommandArguments,
  options: QueryOptions | undefined,
): CommandArguments {
  pushParams(args, options?.PARAMS);
  return options?.DIALECT === null ? args : pushOption(args, 'DIALECT', options?.DIALECT ?? 2);
}

export function toTerms(
  reply: BulkString[],
  _: unknown,
  typeMapping?: TypeMapping,
): SetReply<BulkString> {
  return toSet(reply, typeMapping);
}
