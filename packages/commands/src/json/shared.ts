import { checkOptions, isFloat32Array, isOptions, keyword, pushAll, pushOptional } from '../shared';
import type { BulkString, CommandArguments, Double, RedisArgument } from '../shared';

/** A parsed document, or a part of one. It holds a `Date` only where a reviver has made one. */
export type RedisJSON =
  null | boolean | number | string | Date | RedisJSON[] | { [name: string]: RedisJSON };

/** What `JSON.stringify` can write. A `Float32Array` is written as an array of numbers. */
export type JsonInput = null | boolean | number | string | object;

/** As for `JSON.parse`. */
export type Reviver = { revive(name: string, value: unknown): unknown }['revive'];

/** Where in the document; its root by default. node-redis 4 gives the path bare. */
export type PathOption = { path?: RedisArgument } | RedisArgument;

/** One value for a legacy path such as `.a`. For `$.a`, one per match: `null` for a wrong type. */
export type PerMatch<Value> = Value | (Value | null)[];

export function stringify(value: JsonInput): string {
  const text = JSON.stringify(value);
  if (text === undefined) throw new TypeError(`JSON has no ${typeof value}`);
  // A typed array comes out as {"0":…}. A replacer is slow, so it runs only where there may be one.
  if (!text.includes('{"0":')) return text;
  return JSON.stringify(value, (_, item) => (isFloat32Array(item) ? Array.from(item) : item));
}

export function pushValues(args: CommandArguments, values: readonly JsonInput[]): CommandArguments {
  return pushAll(args, values.map(stringify));
}

export function pushPath(args: CommandArguments, path: PathOption | undefined): CommandArguments {
  return pushOptional(args, pathOf(path));
}

export function pathOf(path: PathOption | undefined): RedisArgument | undefined {
  return isOptions(path) ? checkOptions(path, '{ path }').path : path;
}

/** Whether the path is a JSONPath, which is answered with a list of matches. */
export function isJsonPath(path: RedisArgument | undefined): boolean {
  return /^\$($|[.[])/.test(keyword(path));
}

export function toDocument(reply: BulkString | null, reviver?: Reviver): unknown {
  return reply === null ? null : JSON.parse(String(reply), reviver);
}

/** The arguments of NUMINCRBY and NUMMULTBY. */
export function arithmetic(
  name: string,
  key: RedisArgument,
  path: RedisArgument,
  by: number,
): CommandArguments {
  const args: CommandArguments = [name, key, path, by];
  args.preserve = isJsonPath(path);
  return args;
}

/** The reply is JSON text, but RedisJSON on RESP3 sends an array, even for a legacy path. */
export function toNumbers(
  reply: BulkString | (Double | null)[],
  wantsList: boolean,
): PerMatch<number> | null {
  if (!Array.isArray(reply)) return JSON.parse(String(reply)) as PerMatch<number>;
  const numbers = reply.map((number) => (number === null ? null : Number(number)));
  return wantsList ? numbers : (numbers.findLast((number) => number !== null) ?? null);
}
