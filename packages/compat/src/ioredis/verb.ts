import { compile, prefixKey, type Method } from '@keyrail/client/view';
import { findCommand, keyword, toObject } from '@keyrail/commands';
import type { Command as Module, RedisArgument } from '@keyrail/commands';
import { COMMANDS } from './clients';
import { translate } from './errors';

export type KeyPrefix = string | Buffer;

/** One call of a method, ready to be sent. */
export interface Call {
  readonly verb: Verb;
  /** As they go on the wire, name first. */
  readonly args: RedisArgument[];
  readonly buffers: boolean;
  /** The reply is for a `Command`, which applies the transformer itself. */
  readonly raw?: boolean;
}

export interface Transformers {
  argument: ((args: unknown[]) => unknown[]) | undefined;
  reply: ((reply: unknown) => unknown) | undefined;
}

/** What a command takes besides being sent. */
export type VerbKind =
  'plain' | 'script' | 'subscription' | 'quit' | 'select' | 'login' | 'multi' | 'exec' | 'watch';

export const SUBSCRIPTION_COMMANDS = ['', 'p', 's'].flatMap((kind) => [
  `${kind}subscribe`,
  `${kind}unsubscribe`,
]);

const KINDS = new Map<string, VerbKind>([
  ...SUBSCRIPTION_COMMANDS.map((name) => [name, 'subscription'] as const),
  ['quit', 'quit'],
  ['select', 'select'],
  ['auth', 'login'],
  ['hello', 'login'],
  ['reset', 'login'],
  ['multi', 'multi'],
  ['exec', 'exec'],
  ['discard', 'exec'],
  ['watch', 'watch'],
  ['unwatch', 'watch'],
]);

/** The commands that `blockingTimeout` guards. */
const BLOCKING = /^(b[lr](m?pop|move|poplpush)|bz(popm(in|ax)|mpop)|xread(group)?)$/i;

/** Spreads an object or a `Map` that is the last argument, and the only one after `at` others. */
function spreadPairs(at: number): Transformers['argument'] {
  return (args) => {
    const pairs = args[at];
    const isObject = typeof pairs === 'object' && pairs !== null && !ArrayBuffer.isView(pairs);
    if (args.length !== at + 1 || !isObject) return args;
    const spread = args.slice(0, at);
    // Not `instanceof Map`, which fails for one from another realm, as under Jest.
    const entries = Symbol.iterator in pairs ? (pairs as Map<unknown, unknown>) : undefined;
    for (const [name, value] of entries ?? Object.entries(pairs)) spread.push(name, value);
    return spread;
  };
}

const PAIRS_AT = new Map(Object.entries({ hmset: 1, hset: 1, mset: 0, msetnx: 0 }));

function toHash(reply: unknown): unknown {
  if (!Array.isArray(reply)) return reply;
  try {
    return toObject(reply);
  } catch {
    // A field has the name of a read-only member of `Object.prototype`, as when that is frozen.
    return Object.fromEntries(reply.flatMap((it, at) => (at % 2 ? [] : [[it, reply[at + 1]]])));
  }
}

/** All that is known of a command's name, worked out once so that a call looks nothing up. */
export class Verb {
  /** As it was spelled, which is how it is sent and how transformers are found. */
  readonly name: string;
  readonly kind: VerbKind;
  readonly isBlocking: boolean;
  readonly transformers: Transformers;
  /** A script's source. */
  readonly lua: string | undefined;
  /** `null` if Keyrail has no module of this name, though it may have one for a subcommand. */
  #module: Module | null | undefined;
  #findPrefixed: ((args: RedisArgument[]) => readonly number[]) | undefined;
  /** For each module that serves this name: its methods, by the form of their replies. */
  #methods: Map<Module | undefined, Method[]> | undefined;
  #ownMethods: Method[] | undefined;

  constructor(name: string, script?: { lua?: string; transformers: Transformers }) {
    const pairsAt = PAIRS_AT.get(name);
    this.name = name;
    this.kind = script?.lua !== undefined ? 'script' : (KINDS.get(name.toLowerCase()) ?? 'plain');
    this.isBlocking = BLOCKING.test(name);
    this.lua = script?.lua;
    this.transformers = script?.transformers ?? {
      argument: pairsAt === undefined ? undefined : spreadPairs(pairsAt),
      reply: name === 'hgetall' ? toHash : undefined,
    };
  }

  /** A call's parameters as they go on the wire. `verbatim` sends only Buffers as bytes. */
  toArguments(
    params: unknown[],
    prefix: KeyPrefix | undefined,
    verbatim: boolean,
  ): RedisArgument[] {
    const transform = this.transformers.argument;
    let values = params.some(Array.isArray) ? flatten(params) : params;
    if (transform !== undefined) values = transform(values);
    const args = new Array<RedisArgument>(values.length + 1);
    args[0] = this.name;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      args[index + 1] = typeof value === 'string' ? value : toArgument(value, verbatim);
    }
    if (prefix) this.addPrefix(args, prefix);
    return args;
  }

  addPrefix(args: RedisArgument[], prefix: KeyPrefix): void {
    for (const position of this.prefixed(args))
      if (position < args.length) args[position] = prefixKey(prefix, args[position]);
  }

  /**
   * Where ioredis adds `keyPrefix`. That leaves out the key of a subcommand, such as XGROUP
   * CREATE's, which programs therefore prefix themselves, and takes in shard channels and SORT's
   * patterns.
   */
  prefixed(args: RedisArgument[]): readonly number[] {
    return (this.#findPrefixed ??= toPrefixFinder(keyword(this.name), this.#ownModule))(args);
  }

  /** The module whose facts route, retry and time these arguments. */
  moduleFor(args: RedisArgument[]): Module | undefined {
    return this.#ownModule ?? findCommand(COMMANDS.find, args);
  }

  /** The keys, or the shard channel, by which a cluster routes it. */
  keysIn<Argument extends RedisArgument>(args: Argument[]): Argument[] {
    const { shardChannel, keys } = this.moduleFor(args) ?? {};
    const positions = shardChannel ? [shardChannel] : (keys?.(args) ?? []);
    return positions.filter((at) => at < args.length).map((at) => args[at]);
  }

  /** `rounds` gives an integer beyond 2^53 as the nearest number. `raw` leaves the transformer out. */
  method(args: RedisArgument[], rounds: boolean, raw: boolean): Method {
    const methods = this.#ownMethods ?? this.#methodsFor(args);
    return (methods[+rounds + 2 * +raw] ??= this.#compile(args, rounds, raw));
  }

  toReply(reply: unknown, rounds: boolean, raw: boolean): unknown {
    const transform = this.transformers.reply;
    if (rounds) reply = round(reply);
    return transform === undefined || raw ? reply : transform(reply);
  }

  get #ownModule(): Module | null {
    if (this.#module === undefined) this.#module = findCommand(COMMANDS.find, [this.name]) ?? null;
    return this.#module;
  }

  #methodsFor(args: RedisArgument[]): Method[] {
    if (this.#ownModule) return (this.#ownMethods = []);
    const module = this.moduleFor(args);
    this.#methods ??= new Map();
    if (!this.#methods.has(module)) this.#methods.set(module, []);
    return this.#methods.get(module)!;
  }

  /** Of a module's facts it takes none that would split a command, or send it to several nodes. */
  #compile(args: RedisArgument[], rounds: boolean, raw: boolean): Method {
    const { keys, readOnly, blockFor, inPlace, cursor, shardChannel } = this.moduleFor(args) ?? {};
    return compile(this.name, {
      ...{ keys, readOnly, blockFor, inPlace, cursor, shardChannel },
      script: this.lua,
      transformArguments: (wire: RedisArgument[]) => wire,
      transformReply: (reply: unknown) => this.toReply(reply, rounds, raw),
      transformError: translate,
    });
  }
}

const verbs = new Map<string, Verb>();
/** `call()` takes any text for a name, and a program that makes names up must not fill memory. */
const MOST_VERBS = 4096;

export function verbOf(name: string, keep = verbs.size < MOST_VERBS): Verb {
  let verb = verbs.get(name);
  if (verb === undefined) {
    verb = new Verb(name);
    if (keep) verbs.set(name, verb);
  }
  return verb;
}

/** One level, as `flat()` does in ten times the time. */
function flatten(params: unknown[]): unknown[] {
  const flat: unknown[] = [];
  for (const param of params) {
    if (!Array.isArray(param)) flat.push(param);
    else for (const value of param) flat.push(value);
  }
  return flat;
}

function toArgument(value: unknown, verbatim: boolean): RedisArgument {
  if (!ArrayBuffer.isView(value)) return String(value ?? '');
  if (Buffer.isBuffer(value)) return value;
  return verbatim ? String(value) : Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

function round(reply: unknown): unknown {
  if (typeof reply === 'bigint') return Number(reply);
  if (!Array.isArray(reply)) return reply;
  for (let index = 0; index < reply.length; index++)
    if (typeof reply[index] !== 'string') reply[index] = round(reply[index]);
  return reply;
}

function toPrefixFinder(
  name: string,
  module: Module | null,
): (args: RedisArgument[]) => readonly number[] {
  const { shardChannel, cursor, keys = () => [] } = module ?? {};
  // CLUSTERSCAN's cursor is routed as a shard channel is, but a prefix would spoil it.
  if (shardChannel && !cursor) return () => [shardChannel];
  if (/^S(UN)?SUBSCRIBE$/.test(name)) return (args) => [...args.keys()].slice(1);
  return /^SORT(_RO)?$/.test(name) ? (args) => withSortPatterns(args, keys(args)) : keys;
}

function withSortPatterns(args: RedisArgument[], keys: readonly number[]): number[] {
  const found = [...keys];
  for (let position = 2; position < args.length - 1; position++) {
    if (keys.includes(position) || !/^(BY|GET)$/.test(keyword(args[position]))) continue;
    if (args[++position] !== '#') found.push(position);
  }
  return found;
}
