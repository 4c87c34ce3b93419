import type { Normalised } from '@keyrail/client/view';
import { prefixKey } from '@keyrail/client/view';
import { keyword, toObject } from '@keyrail/commands';
import type { Command as Module, RedisArgument } from '@keyrail/commands';
import { byName, flatten, RawCommand } from '../shared/raw-command';
import { asOriginal } from '../shared/rounding';
import { SUBSCRIPTION_COMMANDS } from '../shared/subscriber';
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

/** What a verb has that does not follow from its name. */
type Particulars = Partial<Pick<Verb, 'lua' | 'transformers'> & Pick<Normalised, 'adapt'>>;

/** What a command takes besides being sent. */
export type VerbKind =
  'plain' | 'script' | 'subscription' | 'quit' | 'select' | 'login' | 'multi' | 'exec' | 'watch';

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

/** A raw reply has not been through its transformer. A rounded one has no `bigint`. */
export type ReplyForm = 'shaped' | 'shapedRounded' | 'raw' | 'rawRounded';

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
export class Verb extends RawCommand<ReplyForm> {
  readonly kind: VerbKind;
  readonly isBlocking: boolean;
  readonly transformers: Transformers;
  /** A script's source. */
  readonly lua: string | undefined;
  /**
   * Where ioredis adds `keyPrefix`. That leaves out the key of a subcommand, such as XGROUP
   * CREATE's, which programs therefore prefix themselves, and takes in shard channels and SORT's
   * patterns.
   */
  readonly #findPrefixed: (args: RedisArgument[]) => readonly number[];

  constructor(name: string, { lua, transformers, adapt }: Particulars = {}) {
    super(name, COMMANDS.find, (module, form) => ({ ...this.#define(module, form), adapt }));
    const pairsAt = PAIRS_AT.get(name);
    this.kind = lua !== undefined ? 'script' : (KINDS.get(name.toLowerCase()) ?? 'plain');
    this.isBlocking = BLOCKING.test(name);
    this.lua = lua;
    this.transformers = transformers ?? {
      argument: pairsAt === undefined ? undefined : spreadPairs(pairsAt),
      reply: name === 'hgetall' ? toHash : undefined,
    };
    this.#findPrefixed = toPrefixFinder(keyword(name), this.module);
  }

  /** A call's parameters as they go on the wire. `verbatim` sends only Buffers as bytes. */
  toArguments(
    params: unknown[],
    prefix: KeyPrefix | undefined,
    verbatim: boolean,
  ): RedisArgument[] {
    const transform = this.transformers.argument;
    let values = flatten(params);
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
    for (const position of this.#findPrefixed(args))
      if (position < args.length) args[position] = prefixKey(prefix, args[position]);
  }

  /** The keys, or the shard channel, by which a cluster routes it. */
  keysIn<Argument extends RedisArgument>(args: Argument[]): Argument[] {
    const { shardChannel, keys } = this.moduleFor(args) ?? {};
    const positions = shardChannel ? [shardChannel] : (keys?.(args) ?? []);
    return positions.filter((at) => at < args.length).map((at) => args[at]);
  }

  toReply(reply: unknown, form: ReplyForm): unknown {
    const transform = this.transformers.reply;
    if (form === 'shapedRounded' || form === 'rawRounded') reply = asOriginal(reply);
    const isRaw = form === 'raw' || form === 'rawRounded';
    return transform === undefined || isRaw ? reply : transform(reply);
  }

  /** Of a module's facts it takes none that would split a command, or send it to several nodes. */
  #define(module: Module | undefined, form: ReplyForm): Partial<Normalised> {
    const { keys, readOnly, cacheable, replacesData, blockFor, inPlace, cursor, shardChannel } =
      module ?? {};
    return {
      ...{ keys, readOnly, cacheable, replacesData, blockFor, inPlace, cursor, shardChannel },
      script: this.lua,
      transformReply: (reply: unknown) => this.toReply(reply, form),
      transformError: translate,
    };
  }
}

export const verbOf = /* @__PURE__ */ byName((name) => new Verb(name));

function toArgument(value: unknown, verbatim: boolean): RedisArgument {
  if (!ArrayBuffer.isView(value)) return String(value ?? '');
  if (Buffer.isBuffer(value)) return value;
  return verbatim ? String(value) : Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

function toPrefixFinder(
  name: string,
  module: Module | undefined,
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
