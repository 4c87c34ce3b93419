import { isOptions, pushAll, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { filterValue, yesNo } from './shared';
import type { ClientType } from './shared';

/** A filter, or its opposite. The opposites came with Valkey 9.0. */
type OrNot<Name extends string> = Name | `NOT-${Name}`;

export type ClientKillFilter =
  | { filter: OrNot<'ADDR'>; address: RedisArgument }
  | { filter: OrNot<'LADDR'>; localAddress: RedisArgument }
  /** Only Valkey takes several ids. */
  | { filter: OrNot<'ID'>; id: OneOrMany }
  | { filter: OrNot<'TYPE'>; type: ClientType }
  | { filter: OrNot<'USER'>; username: RedisArgument }
  | { filter: 'SKIPME'; skipMe: boolean }
  /** Older than this many seconds. Since Redis 7.4. */
  | { filter: 'MAXAGE'; maxAge: number }
  /** Idle for at least this many seconds. Since Valkey 9.0, as are the next seven. */
  | { filter: 'IDLE'; idle: number }
  | { filter: OrNot<'NAME'>; name: RedisArgument }
  | { filter: OrNot<'FLAGS'>; flags: RedisArgument }
  | { filter: OrNot<'LIB-NAME'>; libName: RedisArgument }
  | { filter: OrNot<'LIB-VER'>; libVer: RedisArgument }
  | { filter: OrNot<'DB'>; db: number }
  | { filter: OrNot<'CAPA'>; capa: RedisArgument }
  | { filter: OrNot<'IP'>; ip: RedisArgument }
  | 'SKIPME'
  /** Short for the ADDR filter. */
  | `${string}:${number}`;

/** The property that holds each filter's value. */
const PROPERTIES = new Map([
  ['ADDR', 'address'],
  ['LADDR', 'localAddress'],
  ['ID', 'id'],
  ['TYPE', 'type'],
  ['USER', 'username'],
  ['SKIPME', 'skipMe'],
  ['MAXAGE', 'maxAge'],
  ['IDLE', 'idle'],
  ['NAME', 'name'],
  ['FLAGS', 'flags'],
  ['LIB-NAME', 'libName'],
  ['LIB-VER', 'libVer'],
  ['DB', 'db'],
  ['CAPA', 'capa'],
  ['IP', 'ip'],
]);

export const usage = 'filters';

/**
 * Closes the connections that match every filter, and counts them. Since Redis 2.4.
 * @method clientKill
 */
export function transformArguments(filters: OneOrMany<ClientKillFilter>): CommandArguments {
  const args: CommandArguments = ['CLIENT', 'KILL'];
  for (const filter of [filters].flat()) {
    if (filter === 'SKIPME') args.push('SKIPME', 'YES');
    else if (typeof filter === 'string') args.push('ADDR', filter);
    else if (isOptions(filter)) pushAll(args, [filter.filter, valueOf(filter)].flat());
    else throw new TypeError("expected a filter such as { filter: 'ID', id }");
  }
  return args;
}

export const transformReply = unchanged<Integer>;

function valueOf(filter: Exclude<ClientKillFilter, string>): OneOrMany {
  // Overlooking a second condition would close more connections than were meant.
  if (Object.keys(filter).length > 2)
    throw new TypeError('give each condition a filter of its own');
  const name = String(filter.filter).replace(/^NOT-/, '');
  const property = PROPERTIES.get(name);
  if (property === undefined) {
    throw new TypeError(`filter must be one of ${[...PROPERTIES.keys()].join(', ')}`);
  }
  const value = (filter as Record<string, unknown>)[property];
  if (value === undefined) throw new TypeError(`the filter ${filter.filter} needs ${property}`);
  return name === 'SKIPME' ? yesNo(value as boolean) : filterValue(name, value as OneOrMany);
}
