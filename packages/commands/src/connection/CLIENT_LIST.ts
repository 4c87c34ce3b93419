import { pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Verbatim } from '../shared';
import { filterValue, toClientInfo, yesNo } from './shared';
import type { ClientInfo, ClientType } from './shared';

/** Redis takes either TYPE or ID. Valkey 8.1 takes the others too, in any combination. */
export interface ClientListOptions {
  TYPE?: ClientType;
  ID?: OneOrMany;
  USER?: RedisArgument;
  ADDR?: RedisArgument;
  LADDR?: RedisArgument;
  SKIPME?: boolean;
  /** Older than this many seconds. */
  MAXAGE?: number;
  /** Idle for at least this many seconds. Since Valkey 9.0, as are the rest. */
  IDLE?: number;
  NAME?: RedisArgument;
  FLAGS?: RedisArgument;
  'LIB-NAME'?: RedisArgument;
  'LIB-VER'?: RedisArgument;
  DB?: number;
  CAPA?: RedisArgument;
  IP?: RedisArgument;
  'NOT-TYPE'?: ClientType;
  'NOT-ID'?: OneOrMany;
  'NOT-USER'?: RedisArgument;
  'NOT-ADDR'?: RedisArgument;
  'NOT-LADDR'?: RedisArgument;
  'NOT-NAME'?: RedisArgument;
  'NOT-FLAGS'?: RedisArgument;
  'NOT-LIB-NAME'?: RedisArgument;
  'NOT-LIB-VER'?: RedisArgument;
  'NOT-DB'?: number;
  'NOT-CAPA'?: RedisArgument;
  'NOT-IP'?: RedisArgument;
}

export const usage =
  '{ TYPE, ID, USER, ADDR, LADDR, SKIPME, MAXAGE, IDLE, NAME, FLAGS, LIB-NAME, LIB-VER, DB, CAPA, IP, NOT-TYPE, NOT-ID, NOT-USER, NOT-ADDR, NOT-LADDR, NOT-NAME, NOT-FLAGS, NOT-LIB-NAME, NOT-LIB-VER, NOT-DB, NOT-CAPA, NOT-IP }?';

/**
 * Describes every connection, or those that match the filters. Since Redis 2.4.
 * @method clientList
 */
export function transformArguments(options?: ClientListOptions): CommandArguments {
  const args: CommandArguments = ['CLIENT', 'LIST'];
  for (const name of usage.match(/[A-Z-]+/g) as (keyof ClientListOptions)[]) {
    const value = options?.[name];
    if (value === undefined) continue;
    args.push(name);
    pushAll(
      args,
      name === 'SKIPME' ? yesNo(value as boolean) : filterValue(name, value as OneOrMany),
    );
  }
  return args;
}

export function transformReply(reply: Verbatim): ClientInfo[] {
  return String(reply).split('\n').filter(Boolean).map(toClientInfo);
}
