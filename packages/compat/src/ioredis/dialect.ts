import type { Command } from './command';
import type { RedisOptions } from './options';
import type { Profiled } from './profile';

/** The member under which a `Redis` has the database that it is in, for the drop-in's traces. */
export const DATABASE = Symbol.for('keyrail.ioredis.database');

/** How a package such as `@keyrail/ioredis` puts its own classes and its profile in. It is no public API. */
export interface Dialect<RedisClass = unknown> extends Profiled {
  readonly Redis: RedisClass;
  readonly Command: typeof Command;
  /** `Redis.prototype.sendCommand`, as it is until a tracer patches it. */
  readonly sendCommand: unknown;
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
