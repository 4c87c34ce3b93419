import type { TypeMapping } from './type-mapping';

/** Anything that can be sent as one argument: a key, a value, a field, a member. */
export type RedisArgument = string | Buffer | Uint8Array | number | bigint;

/** One argument or several. */
export type OneOrMany<T = RedisArgument> = T | readonly T[];

/** A command as it goes on the wire, name first. `preserve` is handed on to `transformReply`. */
export type CommandArguments = RedisArgument[] & { preserve?: unknown };

/** Gives the position of every key in a command's wire arguments, in ascending order. */
export type KeyFinder = (args: readonly RedisArgument[]) => readonly number[];

/**
 * A command's response policy: how the replies of several cluster nodes become one.
 *
 * `'first'` takes any one reply once all nodes have succeeded, and `'one'` the reply of a node that
 * succeeded, whatever the others said. `'every'` merges arrays of 0 and 1 by logical and. `'union'`
 * is `'concat'` without repeats. A function gets the raw replies, and `transformReply` its result.
 */
export type Merge =
  'sum' | 'concat' | 'first' | 'every' | 'min' | 'union' | 'one' | ((replies: never[]) => unknown);

/**
 * What routing, prefixing, retrying, isolation and caching need to know about a command.
 *
 * The facts of a module named after a server command also serve `sendCommand`, so they have to hold
 * for any arguments that the server accepts, in either case, not only for those the module writes.
 */
export interface CommandFacts {
  /** Where the keys are. Left out by a command that has none. */
  readonly keys?: KeyFinder;
  /** The server flags it `readonly`: it may go to a replica, and again after a lost connection. */
  readonly readOnly?: boolean;
  /** Its reply depends on nothing but its keys' values: no clock, no chance, no cursor. */
  readonly cacheable?: boolean;
  /** How many ms the server may hold the reply: `Infinity` for ever, `undefined` if not at all. */
  readonly blockFor?: (args: readonly RedisArgument[]) => number | undefined;
  /** It blocks on behalf of the connection's earlier writes, so it cannot move to another. */
  readonly inPlace?: boolean;
  /** It changes the connection's own state: its database, user, name, watched keys, and so on. */
  readonly session?: boolean;
  /** It changes keys that it does not name, as FLUSHALL does. */
  readonly replacesData?: boolean;
  /** It takes a cursor, which means something only to the node that gave it. */
  readonly cursor?: boolean;
  /** Its first argument is a cursor over all keys, which a cluster takes from primary to primary. */
  readonly scansKeys?: boolean;
  /** The position of a shard channel: routed as a key is, but never prefixed. */
  readonly shardChannel?: number;
  /** The position of a glob over key names, for a command that replies with the matching names. */
  readonly keyPattern?: number;
  /** A cluster splits it by slot. `'by-key'` merges one reply per key, in the order of the keys. */
  readonly split?: 'by-key' | 'sum' | 'first';
  /** A cluster sends it to every primary, and merges the replies in this way. */
  readonly fanOut?: Merge;
  /** With `fanOut`: it goes to the replicas too. `'reachable'`: it succeeds without one that is down. */
  readonly allNodes?: boolean | 'reachable';
}

/** A command module: two pure functions and the facts. */
export interface Command extends CommandFacts {
  /**
   * The method's parameters as a user would write them, one string per form:
   * `'key, value, { EX, NX }?'`. A call with more arguments than that, or with an option that the
   * braces do not list, is refused with this text. `...name` takes any number of arguments.
   */
  readonly usage?: string | readonly string[];
  transformArguments(...args: never[]): CommandArguments;
  /**
   * Gets maps as flat arrays and sets as arrays on both protocols. Strings and integers are already
   * in the form that the type mapping asks for.
   */
  transformReply?(reply: never, preserved: never, typeMapping?: TypeMapping): unknown;
}
