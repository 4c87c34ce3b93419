import { advice, caching, exactlyOnce, pubSub } from '@keyrail/client';
import { CommandSet, makeClient, makeSentinel } from '@keyrail/client';
import { defined, inquire, invalidOption } from '@keyrail/client/view';
import type { Address, Client, ClientOptions, NodeAddressMap } from '@keyrail/client';
import type { RedisSocketOptions } from '@keyrail/client';
import { ALL_FACTS } from '@keyrail/commands/facts';
import type { RedisOptions, Replica, SentinelAddress } from './options';

/** These clients lend no connection, so of `isolation` they need only what WAIT does. */
const FEATURES = [advice, caching, exactlyOnce, pubSub, { equipment: { inquire } }];

/** Raw commands are routed and retried by their facts. These clients have no named method. */
export const COMMANDS = new CommandSet(ALL_FACTS, FEATURES);

/** What says where one server is, and how to be let in there. */
export function toAccess({
  host,
  port,
  path,
  tls,
  username,
  password,
}: RedisOptions): ClientOptions {
  if (typeof tls === 'string' || 'profile' in Object(tls))
    throw invalidOption('tls', "cannot name a profile. Pass that provider's certificate as tls.ca");
  return {
    socket: { host: host || undefined, port, path: path || undefined, tls: tls ?? undefined },
    username: username || undefined,
    password: password || undefined,
  };
}

/** All but the username and the password, which are read anew for each connection. */
export function toClientOptions(options: RedisOptions): ClientOptions {
  const { socket } = toAccess(options);
  const { credentialsProvider, clientSideCache, commandOptions } = options.keyrail ?? {};
  return {
    socket: {
      ...socket,
      family: options.family,
      noDelay: options.noDelay,
      keepAlive: options.keepAlive || undefined,
      connectTimeout: options.connectTimeout,
    },
    database: options.db,
    name: options.connectionName || undefined,
    readonly: options.readOnly,
    stallTimeout: options.socketTimeout,
    commandOptions: { timeout: options.commandTimeout, ...defined(commandOptions) },
    credentialsProvider,
    clientSideCache,
    disableOfflineQueue: options.enableOfflineQueue === false,
    // In ioredis a blocked command holds up those behind it, and programs rely on that order.
    isolateBlocking: false,
  };
}

/** The client behind a `Redis`. */
export function createClient(
  options: RedisOptions,
  hooks: Pick<RedisSocketOptions, 'connector' | 'reconnectStrategy'>,
): Client {
  const { socket, ...rest } = toClientOptions(options);
  const node: ClientOptions = {
    ...rest,
    socket: { ...socket, ...hooks },
    // `maxRetriesPerRequest` is what limits the wait here.
    offlineTimeout: 0,
  };
  if (!options.sentinels || options.Connector) return makeClient(COMMANDS, node);
  return makeSentinel(COMMANDS, {
    name: options.name!,
    sentinelRootNodes: options.sentinels.map(toSentinelAddress),
    nodeClientOptions: node,
    sentinelClientOptions: toSentinelOptions(options),
    nodeAddressMap: options.natMap as NodeAddressMap,
    availabilityZone: options.keyrail?.availabilityZone,
    readFrom: options.role === 'slave' ? pickReplica(options) : 'primary',
  });
}

export function toSentinelAddress({ host = '127.0.0.1', port = 26379 }: SentinelAddress): Address {
  return { host, port };
}

export function toSentinelOptions(options: RedisOptions): ClientOptions {
  return {
    username: options.sentinelUsername,
    password: options.sentinelPassword,
    socket: { tls: options.sentinelTLS, connectTimeout: options.sentinelCommandTimeout },
  };
}

/** Stays with one replica for as long as that is usable, as a connection to it would. */
function pickReplica(options: RedisOptions): (nodes: (Address & { zone?: string })[]) => Address {
  const zone = options.keyrail?.availabilityZone;
  let chosen: Replica | undefined;
  return ([primary, ...all]) => {
    const near = zone ? all.filter((node) => node.zone === zone) : [];
    const nodes = near.length > 0 ? near : all;
    const replicas = nodes.map(({ host, port }) => ({ ip: host, port: String(port) }));
    chosen = find(replicas, chosen) ?? preferredOf(replicas, options);
    return chosen ? nodes[replicas.indexOf(chosen)] : primary;
  };
}

/** The replica that `preferredSlaves` wishes for most, or else any. */
export function preferredOf(
  replicas: Replica[],
  { preferredSlaves: preferred = [] }: RedisOptions,
): Replica | undefined {
  if (replicas.length === 0) return undefined;
  const wishes =
    typeof preferred === 'function'
      ? [preferred(replicas)]
      : [preferred].flat().sort((a, b) => (a.prio ?? 1) - (b.prio ?? 1));
  const granted = wishes.map((wish) => find(replicas, wish)).find(Boolean);
  return granted ?? replicas[Math.floor(Math.random() * replicas.length)];
}

function find(replicas: Replica[], wish: Replica | false | null | undefined): Replica | undefined {
  return replicas.find(({ ip, port }) => wish && ip === wish.ip && port === String(wish.port));
}
