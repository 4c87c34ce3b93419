import type { TypeMapping } from '@keyrail/commands';
import type { ClientOptions, CommandOptions } from '../options/types';
import type { ClientOf } from './client';
import type { RedisCommands, RedisFunctions, RedisModules, RedisScripts } from './extensions';
import type { ApiOf, Given, Merge, None } from './types';

// How a factory's options decide the type of the client that it returns.

/** The options that add methods, each with its precise type. */
export interface ExtensionOptions<Modules, Functions, Scripts, Commands> {
  /** Commands under a namespace: `client.namespace.name(…)`. */
  modules?: Modules;
  /** Functions by library: `client.library.name(…)`. */
  functions?: Functions;
  /** Scripts from `defineScript`: `client.name(…)`. */
  scripts?: Scripts;
  /** Commands on the client itself: `client.name(…)`. */
  commands?: Commands;
}

export interface RedisClientOptions<
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
>
  extends ClientOptions<Mapping>, ExtensionOptions<Modules, Functions, Scripts, Commands> {
  RESP?: Protocol;
  /** Defaults for every call. For Buffers, give a `typeMapping`, which the types can follow. */
  commandOptions?: Omit<CommandOptions<Mapping>, 'returnBuffers'>;
}

export type GivenMapping<Mapping> = keyof TypeMapping extends keyof Mapping ? None : Mapping;

/** The client that a factory returns, from the type arguments that it inferred. */
export type Created<BuiltIn, Extra, Modules, Functions, Scripts, Mapping, Commands> = ClientOf<
  ApiOf<BuiltIn, Modules, Functions, Merge<Given<Scripts>, Given<Commands>>>,
  GivenMapping<Mapping>,
  Extra
>;

/** The type of `createClient`. Inferring from an annotation would search the whole client type. */
export type CreateClient<BuiltIn, Extra = unknown, More = unknown> = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
>(
  options?:
    (RedisClientOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands> & More) | string,
) => NoInfer<Created<BuiltIn, Extra, Modules, Functions, Scripts, Mapping, Commands>>;
