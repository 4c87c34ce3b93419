import { makeClient, makePool, makeSentinel } from '@keyrail/client';
import type { Client, CommandOptions, RedisPoolOptions } from '@keyrail/client';
import { RECREATE } from '@keyrail/client/view';
import { makeCluster } from '@keyrail/cluster';
import { toCommandSet } from '../node-redis/command-set';
import type { Kind, Layer } from '../node-redis/layers';
import { withNodeRedisOptions, type Factory } from '../node-redis/options';
import { withMode } from '../v4/create';
import { itemIterators } from '../v4/members';
import { withOriginalBatches } from './batch';
import { CALL_OPTIONS, withOriginalCalls } from './client';
import { toOriginalCommands } from './commands';
import { withOriginalMembers } from './members';
import { withObservedMessages } from './messages';
import type { Observer } from './observer';
import { toKeyrailOptions, withDefaults } from './options';
import { profileOf } from './profiles';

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
  const profile = profileOf(version);
  const behave: Layer = (Base, kind) =>
    kind === 'batch'
      ? (withOriginalBatches(Base as never, profile, observer) as never)
      : withOriginalMembers(
          withObservedMessages(withOriginalCalls(Base, kind, profile, observer), observer),
          kind,
          profile,
        );
  const commands = toCommandSet(toOriginalCommands(profile), {
    features: profile.iteratesItems ? [itemIterators] : [],
    layers: [behave, spliceIn(classes)],
    library: (tag) => ({ name: tag ? `node-redis(${tag})` : 'node-redis', version }),
  });

  function finish(client: Client, given: unknown, inherited: CommandOptions): Client {
    const options = {
      ...inherited,
      ...(!profile.hasLeadingOptions && Object(given).commandOptions),
    };
    const recreate = client[RECREATE];
    client[RECREATE] = function (this: Client, overrides): Client {
      const copy = recreate(toKeyrailOptions(overrides, profile)) as Client;
      return finish(copy, overrides, this[CALL_OPTIONS as never]);
    };
    Object.defineProperty(client.constructor, 'name', { value: profile.className });
    return Object.defineProperty(client, CALL_OPTIONS, { value: options });
  }

  const toFactory = (make: Factory, reconnects = false): Factory => {
    const create = withNodeRedisOptions(make);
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
