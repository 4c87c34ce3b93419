import type { Command } from './command';
import type { RedisOptions } from './options';
import type { Redis } from './redis';

/** The static member under which `Redis` and `Cluster`, or their subclasses, have a dialect. */
export const DIALECT = Symbol.for('keyrail.ioredis.dialect');

/** The member under which a `Redis` has the database that it is in, for the drop-in's traces. */
export const DATABASE = Symbol.for('keyrail.ioredis.database');

/** All that `@keyrail/ioredis` does otherwise than `keyrail/ioredis`. It is no public API. */
export interface Dialect {
  /** Whether to answer as ioredis does where Keyrail differs on purpose. The manual has the list. */
  readonly followsOriginal: boolean;
  readonly Redis: typeof Redis;
  readonly Command: typeof Command;
  /** `Redis.prototype.sendCommand`, as it is until a tracer patches it. */
  readonly sendCommand: Redis['sendCommand'];
  /** What CLIENT SETINFO tells the server. */
  readonly library: { readonly name: string; readonly version?: string };
  /** Options that frameworks pass along with their own, which deserve no warning. */
  readonly foreignOptions: readonly string[];
  /** Whether every command has to pass through `sendCommand` now, though it is not patched. */
  intercepts(client: object): boolean;
  /** The options that a connection is made by, given those that the user sees. */
  adapt(options: RedisOptions): RedisOptions;
  warn(message: string): void;
}

export function dialectOf(Class: object): Dialect {
  return (Class as Record<typeof DIALECT, Dialect>)[DIALECT];
}
