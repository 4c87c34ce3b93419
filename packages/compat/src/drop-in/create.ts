import { makeClient, makePool, makeSentinel } from '@keyrail/client';
import type { Client, CommandOptions, RedisPoolOptions } from '@keyrail/client';
import { RECREATE } from '@keyrail/client/view';
import { makeCluster } from '@keyrail/cluster';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { toCommandSet } from '../node-redis/command-set';
import type { Kind, Layer } from '../node-redis/layers';
import { withNodeRedisOptions, type Factory } from '../node-redis/options';
import { V4_COMMANDS } from '../v4/commands';
import { withMode } from '../v4/create';
import { itemIterators } from '../v4/members';
import { withOriginalBatches } from './batch';
import { CALL_OPTIONS, withOriginalCalls } from './client';
import { toOriginalCommands } from './commands';
import { withOriginalMembers } from './members';
import { withObservedMessages } from './messages';
import type { Observer } from './observer';
import { toKeyrailOptions, withDefaults } from './options';
import type { Major } from './replies';

/** The drop-in's own classes, whose members come ahead of all others. They extend nothing. */
export type OriginalClasses = Partial<Record<Kind, { prototype: object }>>;

export type DropInFactories = Record<
  'createClient' | 'createClientPool' | 'createCluster' | 'createSentinel',
  (options?: object, sizes?: RedisPoolOptions) => object
>;

/** Tracers patch those classes when they are loaded, before there is anything for them to extend. */
function spliceIn(classes: OriginalClasses): Layer {
  return (Base, kind) => {
    const { prototype } = classes[kind] ?? {};
    if (prototype === undefined) return Base;
    const Spliced = class extends (Base as typeof Client<never>) {};
    Object.setPrototypeOf(prototype, Base.prototype);
    Object.setPrototypeOf(Spliced.prototype, prototype);
    return Spliced as never;
  };
}

/** The factories of a drop-in for this version of `@redis/client`. */
export function createDropIn(
  version: string,
  classes: OriginalClasses,
  observer: Observer,
): DropInFactories {
  const major = Math.max(4, parseInt(version)) as Major;
  const behave: Layer = (Base, kind) =>
    kind === 'batch'
      ? (withOriginalBatches(Base as never, major, observer) as never)
      : withOriginalMembers(
          withObservedMessages(withOriginalCalls(Base, kind, major, observer), observer),
          kind,
          major,
        );
  const commands = toCommandSet(
    toOriginalCommands(major === 4 ? V4_COMMANDS : ALL_COMMANDS, major),
    {
      features: major === 4 ? [itemIterators] : [],
      layers: [behave, spliceIn(classes)],
      library: (tag) => ({ name: tag ? `node-redis(${tag})` : 'node-redis', version }),
    },
  );

  function finish(client: Client, given: unknown, inherited: CommandOptions): Client {
    const options = { ...inherited, ...(major > 4 && Object(given).commandOptions) };
    const recreate = client[RECREATE];
    client[RECREATE] = function (this: Client, overrides): Client {
      const copy = recreate(toKeyrailOptions(overrides, major)) as Client;
      return finish(copy, overrides, this[CALL_OPTIONS as never]);
    };
    // Libraries tell the versions of node-redis apart by these names.
    Object.defineProperty(client.constructor, 'name', {
      value: major === 4 ? 'Commander' : 'Class',
    });
    return Object.defineProperty(client, CALL_OPTIONS, { value: options });
  }

  const toFactory = (make: Factory, reconnects = false): Factory => {
    const create = withNodeRedisOptions(make);
    return (given: unknown, sizes) => {
      const options = withDefaults(toKeyrailOptions(given, major), major, reconnects);
      return finish(create(options as never, sizes), given, major === 6 ? { timeout: 5000 } : {});
    };
  };

  const createClient = toFactory(
    (options, surplus) => makeClient(commands, options, surplus),
    true,
  );
  return {
    createClient:
      major === 4 ? (options, surplus) => withMode(createClient, options, surplus) : createClient,
    createClientPool: toFactory(
      (options, sizes) => makePool(commands, options, sizes as RedisPoolOptions),
      true,
    ),
    createCluster: toFactory((options) => makeCluster(commands, options)),
    createSentinel: toFactory((options) => makeSentinel(commands, options)),
  } as DropInFactories;
}
