import type { RawReply, RedisArgument, TypeMapping } from '@keyrail/commands';
import { Client, type FeatureMembers } from '../client/client';
import type { CommandSet, Extensions } from '../client/command-set';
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
import { toAddressMapper, type NodeAddressMap } from '../options/address-map';
import { invalidOption, ofType } from '../options/check';
import { toReadPolicy, type ReadFrom, type ZoneOptions } from '../backend/read-from';
import type { SentinelNode } from '../backend/sentinel/replicas';
import { defined, expandOptions, mergeOptions, toSettings } from '../options/settings';
import type { Address, ClientOptions, CommandOptions } from '../options/types';
import { Sentinel } from '../backend/sentinel/sentinel';

/** What `createSentinel` takes beyond a client's options. */
export interface SentinelOptions extends ZoneOptions<Address> {
  /** The name under which the sentinels know the primary. */
  name: string;
  /** Where to start; the port is 26379 if left out. The other sentinels are learned from these. */
  sentinelRootNodes: readonly { host: string; port?: number | string }[];
  /** Credentials, TLS and the rest for the primary and its replicas. */
  nodeClientOptions?: ClientOptions;
  /** The same for the sentinels. */
  sentinelClientOptions?: ClientOptions;
  nodeAddressMap?: NodeAddressMap;
  /** Default `'primary'`. */
  readFrom?: ReadFrom<SentinelNode>;
  /** Above 0, it means `readFrom: 'replica'`. */
  replicaPoolSize?: number;
}

/** What a Sentinel client has beyond a plain client's members. */
export interface SentinelMembers {
  /** Another name for `executeIsolated`. */
  use: this extends { executeIsolated: infer Execute } ? Execute : never;
  sendCommand<Reply = RawReply>(
    isReadonly: boolean | undefined,
    args: readonly RedisArgument[],
    options?: CommandOptions,
  ): Promise<Reply>;
  /** A new client, not connected yet, with these options on top of this one's. */
  duplicate(overrides?: Partial<SentinelOptions> & ClientOptions): this;
  /** The primary's address, once it is known. */
  getMasterNode(): Address | undefined;
}

class SentinelClient extends Client {
  use(this: FeatureMembers<Api, None>, task: () => unknown): Promise<unknown> {
    return this.executeIsolated(task);
  }

  getMasterNode(): Address | undefined {
    return (this[CONTEXT].backend as Sentinel).primary;
  }
}

type Options = SentinelOptions & ClientOptions & Extensions;

export function makeSentinel(builtIn: CommandSet, given: Options): Client {
  const {
    name,
    sentinelRootNodes: roots,
    nodeClientOptions,
    sentinelClientOptions,
    nodeAddressMap,
    readFrom,
    replicaPoolSize,
    availabilityZone,
    zoneOf,
    ...shared
  } = defined(given);
  if (!ofType('name', name, 'string'))
    throw invalidOption('name', "must be the primary's name, as the sentinels know it");
  if (!Array.isArray(roots) || roots.length === 0 || !roots.every((root) => root?.host))
    throw invalidOption('sentinelRootNodes', 'must list at least one sentinel, as { host, port }');

  const node = mergeOptions<ClientOptions & Extensions>(
    expandOptions(nodeClientOptions),
    expandOptions(shared),
  );
  // Until the primary is found, errors name it in place of an address.
  const settings = {
    ...toSettings(node),
    address: { host: name, port: 0, path: `the primary "${name}"` },
  };
  const sentinel = expandOptions(sentinelClientOptions);
  const policy = toReadPolicy(readFrom ?? (replicaPoolSize ? 'replica' : undefined), {
    availabilityZone,
    zoneOf,
  });
  const plan = {
    name,
    roots: roots.map(
      (root) => toSettings(expandOptions({ port: 26379, ...defined(root) })).address,
    ),
    // A silent sentinel must not use up the time that connecting to the primary has.
    settings: toSettings({
      ...sentinel,
      // A sentinel has no keys, and refuses SELECT.
      database: undefined,
      clientSideCache: undefined,
      socket: { connectTimeout: Math.min(2000, settings.connectTimeout / 2), ...sentinel.socket },
    }),
    mapAddress: toAddressMapper(nodeAddressMap),
    reads: policy && { policy, zoneOf },
  };
  return assemble({
    Kind: SentinelClient,
    builtIn,
    options: { ...node, ...defined(given) },
    backend: new Sentinel(settings, plan, toEquipment(builtIn, node)),
    recreate: (overrides: Partial<Options>) =>
      makeSentinel(builtIn, { ...given, ...defined(overrides) }),
  });
}

export type RedisSentinelOptions<
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
> = RedisClientOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands> & SentinelOptions;

/** The type of `createSentinel` for a set of built-in commands. */
export type CreateSentinel<BuiltIn, Extra = unknown> = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
>(
  options: RedisSentinelOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands>,
) => Created<BuiltIn, SentinelMembers & Extra, Modules, Functions, Scripts, Mapping, Commands>;
