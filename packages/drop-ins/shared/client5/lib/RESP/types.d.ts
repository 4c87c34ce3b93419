// The names that definitions of commands use. A reply's type is its value under no type mapping.
import type { RawReply } from 'keyrail';

export type {
  CommandArguments,
  CommandDefinition as Command,
  RedisArgument,
  RedisFunctions,
  RedisModules,
  RedisScripts,
  TypeMapping,
} from 'keyrail';

export type RespVersions = 2 | 3;
export const DEFAULT_RESP: RespVersions;

export type ReplyUnion = RawReply;
export type NullReply = null;
export type BooleanReply<Value = boolean> = Value;
export type NumberReply<Value = number> = Value;
export type BigNumberReply<Value = bigint> = Value;
export type DoubleReply<Value = number> = Value;
export type SimpleStringReply<Value = string> = Value;
export type BlobStringReply<Value = string> = Value;
export type VerbatimStringReply<Value = string> = Value;
export type SimpleErrorReply = Error;
export type BlobErrorReply = Error;
export type ArrayReply<Item> = Item[];
export type SetReply<Item> = Item[];
export type TuplesReply<Items> = Items;
export type MapReply<_Key, Value> = Record<string, Value>;
export type TuplesToMapReply<Pairs extends [unknown, unknown][]> = {
  [Pair in Pairs[number] as Pair[0] & string]: Pair[1];
};
export type RespType<_Type, Default, _Types = never, _Flags = never> = Default;
export type UnwrapReply<Reply> = Reply;
/** On RESP2 a map is a flat array, which only the definition itself reads. */
export type Resp2Reply<Reply> = Reply extends unknown[] ? unknown[] : unknown;
