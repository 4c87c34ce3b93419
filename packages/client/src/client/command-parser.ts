import { pushAll, pushCounted } from '@keyrail/commands';
import type { CommandArguments, OneOrMany, RedisArgument } from '@keyrail/commands';

/** Only the call knows where a node-redis definition's keys are, so its arguments carry them. */
export type LocatedArguments = CommandArguments & {
  keyPositions?: readonly number[];
  /** Those of the keys that get no prefix. */
  verbatimPositions?: readonly number[];
  /** What a cluster routes by, in place of the first key. */
  routingKey?: RedisArgument;
};

/** An argument as node-redis types it. A `parseCommand` that is declared for its parser expects these. */
type TextOrBytes = string | Buffer;

/** What a definition's `parseCommand` writes its arguments with, as in node-redis 5 and later. */
export class CommandParser {
  readonly redisArgs: CommandArguments & TextOrBytes[] = [];
  /** Handed on to `transformReply`. */
  preserve: unknown;
  // Not private, as the type would then refuse a `parseCommand` that is declared for node-redis's.
  /** @internal */
  readonly namedKeys: RedisArgument[] = [];
  /** @internal */
  readonly keyPositions: number[] = [];
  /** @internal */
  readonly verbatimPositions: number[] = [];
  /** @internal */
  routingKey: RedisArgument | undefined;

  /** Without the prefix, which is added afterwards. */
  get keys(): TextOrBytes[] {
    return this.namedKeys.slice() as TextOrBytes[];
  }

  get firstKey(): TextOrBytes | undefined {
    return this.keys[0];
  }

  /** A text that differs between calls whose arguments differ. */
  get cacheKey(): string {
    const lengths = this.redisArgs.map((it) => (typeof it === 'object' ? it : String(it)).length);
    return [...lengths, ...this.redisArgs].join('_');
  }

  get commandIdentifier(): { command: string; subcommand: string | undefined } {
    const [command, subcommand] = this.redisArgs.slice(0, 2).map(String);
    return { command, subcommand };
  }

  push(...args: RedisArgument[]): void {
    pushAll(this.redisArgs, args);
  }

  pushVariadic(values: OneOrMany): void {
    pushAll(this.redisArgs, values);
  }

  pushVariadicNumber(values: OneOrMany<number>): void {
    pushAll(this.redisArgs, values);
  }

  pushVariadicWithLength(values: OneOrMany): void {
    pushCounted(this.redisArgs, values);
  }

  /** Appends how many names there are, then the names. They get the prefix, but are not in `keys`. */
  pushPrefixedVariadicWithLength(names: OneOrMany): void {
    const list = pushAll([], names);
    this.push(list.length);
    for (const name of list) this.keyPositions.push(this.redisArgs.push(name) - 1);
  }

  pushKey(key: RedisArgument, prefixed = true): void {
    // As a callback of `forEach` it gets an index here, and 0 must not pass for `false`.
    if (prefixed === false) this.verbatimPositions.push(this.redisArgs.length);
    this.namedKeys.push(key);
    this.keyPositions.push(this.redisArgs.push(key) - 1);
  }

  pushKeys(keys: OneOrMany): void {
    for (const key of pushAll([], keys)) this.pushKey(key);
  }

  pushKeysLength(keys: OneOrMany): void {
    this.push(pushAll([], keys).length);
    this.pushKeys(keys);
  }

  /** Names a key to route by, without sending it and without the prefix. */
  markRoutingKey(key: RedisArgument): void {
    if (this.namedKeys.length === 0) this.routingKey = key;
    this.namedKeys.push(key);
  }

  /** @internal */
  toArguments(): LocatedArguments {
    return Object.assign(this.redisArgs, {
      preserve: this.preserve,
      keyPositions: this.keyPositions,
      verbatimPositions: this.verbatimPositions,
      routingKey: this.routingKey,
    });
  }
}
