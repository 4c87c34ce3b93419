// A wrapper runs its commands on RESP2: on RESP3, Lua would drop the nulls at the end of an array and
// shuffle maps and sets. These forms make such a reply what the plain command's would have been.
import { keyword, parseDouble, toMap, toSet, type CommandArguments } from '@keyrail/commands';
import type { Decoding } from '../resp/decoding';

export type Form = (reply: unknown, decoding: Decoding) => unknown;

/** Stands for a RESP3 reply that cannot be made of the one on RESP2. */
export const UNKNOWN_FORM: Form = (reply) => reply;

/** Leaves a null and an error as they are. */
function form<Reply>(convert: (reply: Reply, decoding: Decoding) => unknown): Form {
  return (reply, decoding) =>
    reply === null || reply instanceof Error ? reply : convert(reply as Reply, decoding);
}

const same: Form = (reply) => reply;
const listOf = (item: Form): Form =>
  form<unknown[]>((items, decoding) => items.map((it) => item(it, decoding)));
const tupleOf = (...forms: Form[]): Form =>
  form<unknown[]>((items, decoding) => items.map((it, index) => forms[index](it, decoding)));
const pairsOf = (second: Form): Form =>
  form<unknown[]>((flat, decoding) =>
    flat.flatMap((it, index) => (index % 2 ? [] : [[it, second(flat[index + 1], decoding)]])),
  );

/** A counter beyond 2^53 comes as its digits. */
const counter = form((reply, { integerStrings }) => {
  if (typeof reply === 'number') return reply;
  return integerStrings ? String(reply) : BigInt(String(reply));
});
const double = form((text, { doubleStrings }) =>
  doubleStrings ? String(text) : parseDouble(String(text)),
);
const boolean = form((flag) => Number(flag) === 1);
const map = form<unknown[]>((flat, { aggregates }) =>
  aggregates ? toMap(flat, aggregates) : flat,
);
const set = form<unknown[]>((items, { aggregates }) =>
  aggregates ? toSet(items, aggregates) : items,
);
const streams = form<unknown[][]>((pairs, decoding) => map(pairs.flat(), decoding));
const scored = tupleOf(same, double);
const withScores = pairsOf(double);
const withValues = pairsOf(same);
const doubles = listOf(double);
const positions = listOf(doubles);
const popped = tupleOf(same, listOf(scored));
const counters = listOf(counter);

function has(args: CommandArguments, word: string, from: number): boolean {
  return args.some((argument, index) => index >= from && keyword(argument) === word);
}

/** ZADD's flags end at its first score. */
function increments(args: CommandArguments): boolean {
  let index = 2;
  while (/^(NX|XX|GT|LT|CH)$/.test(keyword(args[index]))) index++;
  return keyword(args[index]) === 'INCR';
}

/** The form of a command's reply, or `undefined` if it is right as it comes. `name` is in upper case. */
export function formOf(name: string, args: CommandArguments, isResp3: boolean): Form | undefined {
  switch (name) {
    case 'INCR':
    case 'INCRBY':
    case 'DECR':
    case 'DECRBY':
    case 'HINCRBY':
      return counter;
    case 'INCREX':
      if (!has(args, 'BYFLOAT', 2)) return counters;
      return isResp3 ? doubles : undefined;
  }
  return isResp3 ? resp3FormOf(name, args) : undefined;
}

function resp3FormOf(name: string, args: CommandArguments): Form | undefined {
  switch (name) {
    case 'ZINCRBY':
    case 'ZSCORE':
      return double;
    case 'ZADD':
      return increments(args) ? double : undefined;
    case 'ZMSCORE':
      return doubles;
    case 'ZRANK':
    case 'ZREVRANK':
      return args.length > 3 ? scored : undefined;
    case 'ZPOPMIN':
    case 'ZPOPMAX':
      return args.length > 2 ? withScores : scored;
    case 'ZMPOP':
      return popped;
    case 'ZRANDMEMBER':
      return args.length > 3 ? withScores : undefined;
    case 'ZRANGE':
    case 'ZREVRANGE':
    case 'ZRANGEBYSCORE':
    case 'ZREVRANGEBYSCORE':
      return has(args, 'WITHSCORES', 4) ? withScores : undefined;
    case 'ZDIFF':
    case 'ZINTER':
    case 'ZUNION':
      return has(args, 'WITHSCORES', 2 + Number(String(args[1]))) ? withScores : undefined;
    case 'HGETALL':
      return map;
    case 'HRANDFIELD':
      return args.length > 3 ? withValues : undefined;
    case 'SMEMBERS':
    case 'SDIFF':
    case 'SINTER':
    case 'SUNION':
      return set;
    case 'SPOP':
      return args.length > 2 ? set : undefined;
    case 'XREAD':
    case 'XREADGROUP':
      return streams;
    case 'GEOPOS':
      return positions;
    case 'VADD':
    case 'VREM':
    case 'VSETATTR':
      return boolean;
    case 'LCS':
      return has(args, 'IDX', 3) ? map : undefined;
  }
  if (/^GEO(RADIUS|SEARCH$)/.test(name))
    return has(args, 'WITHCOORD', 2) ? UNKNOWN_FORM : undefined;
  // Modules have a dot in their commands' names, and vector sets a V in front.
  return /\.|^V|INFO$|^LOLWUT$/.test(name) ? UNKNOWN_FORM : undefined;
}
