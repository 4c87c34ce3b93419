import type { TypeMapping } from '@keyrail/commands';
import { Client, type FeatureMembers } from '../client/client';
import type { CommandSet, Extensions } from '../client/command-set';
import { unextended } from '../client/own-names';
import { CONTEXT } from '../client/symbols';
import { assemble, toEquipment } from './create-client';
import type {
  RedisCommands,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from '../client/extensions';
import type { Created, RedisClientOptions } from '../client/factory-types';
import type { Api, None } from '../client/types';
import { duration, integer, invalidOption, isOptions } from '../options/check';
import { checkSurplus, refuseVital, settledBy, warnOnce, warnUnknown } from '../options/ignored';
import { defined, expandOptions, toOptions, toSettings, withOverrides } from '../options/settings';
import type { ClientOptions } from '../options/types';
import { Pooled } from '../backend/pooled';
import { Session } from '../session/session';
import { inquire } from '../wait/inquiry';

export interface RedisPoolOptions {
  /** How many connections stay open however idle they are. Default 1. */
  minimum?: number;
  /** Default 100. */
  maximum?: number;
  /** The ms that a command waits when all connections are in use. Default 3,000. */
  acquireTimeout?: number;
  /** The idle ms after which a connection above the minimum is closed. Default 3,000. */
  cleanupDelay?: number;
}

const POOL_OPTIONS = ['minimum', 'maximum', 'acquireTimeout', 'cleanupDelay'];

/** What a pool has beyond a client's members. */
export interface PoolMembers {
  /** Runs `task` with one connection to itself. The connection goes back clean. */
  execute: this extends { executeIsolated: infer Execute } ? Execute : never;
  /** How many connections are open. */
  readonly totalClients: number;
  readonly clientsInUse: number;
  readonly idleClients: number;
  /** How many commands and tasks are waiting for a connection. */
  readonly tasksQueueLength: number;
}

class ClientPool extends Client {
  execute(this: FeatureMembers<Api, None>, task: () => unknown): Promise<unknown> {
    return unextended(this).executeIsolated(task);
  }

  get totalClients(): number {
    return usageOf(this).total;
  }

  get clientsInUse(): number {
    return usageOf(this).inUse;
  }

  get idleClients(): number {
    return Math.max(0, this.totalClients - this.clientsInUse);
  }

  get tasksQueueLength(): number {
    return usageOf(this).waiting;
  }
}

function usageOf(pool: Client): Pooled['usage'] {
  const { backend } = pool[CONTEXT].session as Session<Pooled>;
  return backend?.usage ?? { total: 0, inUse: 0, waiting: 0 };
}

export function makePool(
  builtIn: CommandSet,
  given?: (ClientOptions & Extensions) | string,
  sizes: RedisPoolOptions = {},
  surplus?: unknown,
): Client {
  const options = expandOptions(given, builtIn.features);
  checkSurplus('createClientPool', surplus, options);
  if (isOptions(sizes)) {
    // A program may pass one object for both.
    const own = defined(sizes, toOptions(given));
    refuseVital("the pool's ", own, settledBy(options));
    warnUnknown("the pool's ", own, POOL_OPTIONS);
  } else {
    warnOnce('createClientPool() ignores its second argument', 'It takes { minimum, maximum }');
  }
  const { minimum, maximum, acquireTimeout, cleanupDelay } = sizes;
  const max = integer('maximum', maximum, 1) ?? 100;
  const min = integer('minimum', minimum, 0) ?? 1;
  if (min > max) throw invalidOption('minimum', 'must not be above maximum');
  const poolOptions = {
    // `connect()` has to see one connection work.
    min: Math.max(min, 1),
    max,
    acquireTimeoutMillis: duration('acquireTimeout', acquireTimeout) ?? 3000,
    idleTimeoutMillis: duration('cleanupDelay', cleanupDelay) ?? 3000,
  };
  return assemble({
    Kind: ClientPool,
    builtIn,
    options,
    session: new Session(
      toSettings(options),
      { ...toEquipment(builtIn, options), inquire },
      (host) => new Pooled(host, poolOptions),
    ),
    recreate: (overrides: ClientOptions) =>
      makePool(builtIn, withOverrides(options, overrides, builtIn.features), {
        minimum,
        maximum,
        acquireTimeout,
        cleanupDelay,
      }),
  });
}

/** The type of `createClientPool` for a set of built-in commands. */
export type CreateClientPool<BuiltIn, Extra = unknown> = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
>(
  clientOptions?:
    RedisClientOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands> | string,
  poolOptions?: RedisPoolOptions,
) => Created<BuiltIn, PoolMembers & Extra, Modules, Functions, Scripts, Mapping, Commands>;
