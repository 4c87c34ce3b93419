import type { RawReply, RedisArgument, TypeMapping } from '@keyrail/commands';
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
import { toAddressMapper, type NodeAddressMap } from '../options/address-map';
import { invalidOption, ofType } from '../options/check';
import { toReadPolicy, type ReadFrom, type ZoneOptions } from '../backend/read-from';
import type { SentinelNode } from '../backend/sentinel/replicas';
import { checkSurplus, refuseVital, warnOnce, warnUnknown } from '../options/ignored';
import { defined, expandOptions, expandTogether, toOptions, toSettings } from '../options/settings';
import type { Address, ClientOptions, CommandOptions } from '../options/types';
import { Sentinel } from '../backend/sentinel/sentinel';
import { Session } from '../session/session';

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
    return unextended(this).executeIsolated(task);
  }

  getMasterNode(): Address | undefined {
    return (this[CONTEXT].session as Session<Sentinel>).backend?.primary;
  }
}

type Options = SentinelOptions & ClientOptions & Extensions;

function toAddress({ url, socket, host, port = 26379, path }: ClientOptions): Address {
  return toSettings(expandOptions({ url, socket, host, port, path })).address;
}

/** Finds what is meant for the sentinels, but stands where it does not reach them. */
function reviewPlaces(
  roots: readonly ClientOptions[],
  shared: ClientOptions & { sentinelTLS?: unknown },
  hasTls: boolean,
): void {
  const asksForTls = roots.some((root) => root.tls || root.socket?.tls) || shared.sentinelTLS;
  if (asksForTls && !hasTls)
    throw invalidOption(
      'sentinelClientOptions',
      'must have the tls that is meant for the sentinels',
    );
  for (const root of roots) {
    refuseVital('sentinelRootNodes[].', root, { url: true, database: true, tls: hasTls });
    warnUnknown('sentinelRootNodes[].', root, ['host', 'port']);
  }
  if (shared.host ?? shared.port ?? shared.socket?.host ?? shared.socket?.port)
    warnOnce('createSentinel() ignores host and port', 'The sentinels go in sentinelRootNodes');
}

export function makeSentinel(builtIn: CommandSet, given: Options, surplus?: unknown): Client {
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
  } = defined(toOptions(given));
  if (!ofType('name', name, 'string'))
    throw invalidOption('name', "must be the primary's name, as the sentinels know it");
  if (!Array.isArray(roots) || roots.length === 0 || !roots.every((root) => root?.host))
    throw invalidOption('sentinelRootNodes', 'must list at least one sentinel, as { host, port }');

  const found = { url: true, createSentinel: true };
  const node = expandTogether(nodeClientOptions, shared, builtIn.features, found);
  // Until the primary is found, errors name it in place of an address.
  const settings = {
    ...toSettings(node),
    address: { host: name, port: 0, path: `the primary "${name}"` },
  };
  const sentinel = expandOptions(sentinelClientOptions, builtIn.features, {
    ...found,
    database: true,
  });
  checkSurplus('createSentinel', surplus, { ...node, ...given, socket: node.socket });
  reviewPlaces(roots, shared, Boolean(sentinel.socket!.tls));
  const policy = toReadPolicy(readFrom ?? (replicaPoolSize ? 'replica' : undefined), {
    availabilityZone,
    zoneOf,
  });
  const plan = {
    name,
    roots: roots.map(toAddress),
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
    session: new Session(settings, toEquipment(builtIn, node), (host) => new Sentinel(host, plan)),
    recreate: (overrides: Partial<Options>) =>
      makeSentinel(builtIn, { ...given, ...defined(toOptions(overrides)) }),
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
