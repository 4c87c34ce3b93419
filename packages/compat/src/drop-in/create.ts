import { makeClient, makePool, makeSentinel } from '@keyrail/client';
import type { Client, CommandOptions, RedisPoolOptions } from '@keyrail/client';
import { RECREATE } from '@keyrail/client/view';
import { makeCluster } from '@keyrail/cluster';
import { NodeRedisCommandSet, type Additions } from '../node-redis/command-set';
import type { Kind } from '../node-redis/layers';
import { withNodeRedisOptions, type Factory } from '../node-redis/options';
import { withMode } from '../v4/create';
import { originalBatches } from './batch';
import { CALL_OPTIONS, originalCalls } from './client';
import { toOriginalCommands } from './commands';
import { originalMembers } from './members';
import { observe, type Observer } from './observer';
import { toKeyrailOptions, withDefaults } from './options';
import { profileOf } from './profiles';

/** The drop-in's own classes, whose members come ahead of all others. Keyrail's class becomes their parent. */
export type OriginalClasses = Partial<Record<Kind, { prototype: object }>>;

export type DropInFactories = Record<
  'createClient' | 'createClientPool' | 'createCluster' | 'createSentinel',
  (options?: object, sizes?: RedisPoolOptions) => object
>;

/** Tracers patch the drop-in's classes when they are loaded, before there is anything for them to extend. */
function spliceIn(classes: OriginalClasses, observer: Observer): Additions['subclass'] {
  return (Built, kind) => {
    class Observed extends Built {
      constructor(...params: never[]) {
        super(...params);
        if (kind !== 'batch') observe(this as object as Client, observer);
      }
    }
    const { prototype } = classes[kind] ?? {};
    if (prototype)
      Object.setPrototypeOf(Observed.prototype, Object.setPrototypeOf(prototype, Built.prototype));
    return Observed;
  };
}

/** The factories of a drop-in for this version of `@redis/client`. */
export function createDropIn(
  version: string,
  classes: OriginalClasses,
  observer: Observer,
): DropInFactories {
  const profile = profileOf(version);
  const library = { name: 'node-redis', version };
  const commands = new NodeRedisCommandSet(toOriginalCommands(profile), {
    features: profile.features,
    layers: [
      ...(profile.layers ?? []),
      originalCalls(profile, observer),
      originalMembers(profile),
      originalBatches(profile, observer),
    ],
    subclass: spliceIn(classes, observer),
    library,
  });

  function finish(client: Client, given: unknown, inherited: CommandOptions): Client {
    const isKnown = !profile.unknownOptions.includes('commandOptions');
    const options = { ...inherited, ...(isKnown && Object(given).commandOptions) };
    const recreate = client[RECREATE];
    client[RECREATE] = function (this: Client, overrides): Client {
      const copy = recreate(toKeyrailOptions(overrides, profile)) as Client;
      return finish(copy, overrides, this[CALL_OPTIONS as never]);
    };
    Object.defineProperty(client.constructor, 'name', { value: profile.className });
    return Object.defineProperty(client, CALL_OPTIONS, { value: options });
  }

  const toFactory = (make: Factory, reconnects = false): Factory => {
    const create = withNodeRedisOptions(make, library);
    return (given: unknown, sizes) => {
      const options = withDefaults(toKeyrailOptions(given, profile), profile, reconnects);
      return finish(create(options as never, sizes), given, profile.defaultCallOptions);
    };
  };

  const createClient = toFactory(
    (options, surplus) => makeClient(commands, options, surplus),
    true,
  );
  return {
    createClient: profile.hasLegacyMode
      ? (options, surplus) => withMode(createClient, options, surplus)
      : createClient,
    createClientPool: toFactory(
      (options, sizes) => makePool(commands, options, sizes as RedisPoolOptions),
      true,
    ),
    createCluster: toFactory((options) => makeCluster(commands, options)),
    createSentinel: toFactory((options) => makeSentinel(commands, options)),
  } as DropInFactories;
}
