import { ALL_FEATURES, CommandSet, makeClient, makeSentinel } from '@keyrail/client';
import { invalidOption } from '@keyrail/client/view';
import type { Address, Client, ClientOptions, NodeAddressMap } from '@keyrail/client';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import type { RedisOptions, Replica } from './options';

/** Raw commands are routed and retried by what their modules say. */
export const COMMANDS = new CommandSet(ALL_COMMANDS, ALL_FEATURES);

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

export function toClientOptions(options: RedisOptions): ClientOptions {
  const access = toAccess(options);
  return {
    ...access,
    socket: {
      ...access.socket,
      family: options.family,
      noDelay: options.noDelay,
      keepAlive: options.keepAlive || undefined,
      connectTimeout: options.connectTimeout,
    },
    database: options.db,
    name: options.connectionName || undefined,
    readonly: options.readOnly,
    stallTimeout: options.socketTimeout,
    commandOptions: { timeout: options.commandTimeout },
    asyncStackTraces: options.showFriendlyErrorStack,
    disableOfflineQueue: options.enableOfflineQueue === false,
    // In ioredis a blocked command holds up those behind it, and programs rely on that order.
    isolateBlocking: false,
  };
}

/** The client behind a `Redis`. */
export function createClient(
  options: RedisOptions,
  reconnectStrategy: (retries: number) => number | false,
  emit: (event: string, error: Error) => void,
): Client {
  const { socket, username: _username, password: _password, ...rest } = toClientOptions(options);
  const connector = options.Connector && new options.Connector(options as never);
  const node: ClientOptions = {
    ...rest,
    socket: {
      ...socket,
      reconnectStrategy,
      connector: connector && (() => connector.connect(emit)),
    },
    // `maxRetriesPerRequest` is what limits the wait here.
    offlineTimeout: 0,
    // Programs renew a token by writing it to `options.password`.
    credentialsProvider: {
      type: 'async-credentials-provider',
      credentials: async () => toAccess(options),
    },
  };
  if (!options.sentinels || connector) return makeClient(COMMANDS, node);
  return makeSentinel(COMMANDS, {
    name: options.name!,
    sentinelRootNodes: options.sentinels.map(({ host = '127.0.0.1', port = 26379 }) => ({
      host,
      port,
    })),
    nodeClientOptions: node,
    sentinelClientOptions: {
      username: options.sentinelUsername,
      password: options.sentinelPassword,
      tls: options.sentinelTLS,
    },
    nodeAddressMap: options.natMap as NodeAddressMap,
    readFrom: options.role === 'slave' ? pickReplica(options) : 'primary',
  });
}

/** Stays with one replica for as long as that is usable, as a connection to it would. */
function pickReplica({
  preferredSlaves: preferred = [],
}: RedisOptions): (nodes: Address[]) => Address {
  let chosen: Replica | undefined;
  return ([primary, ...nodes]) => {
    const replicas = nodes.map(({ host, port }) => ({ ip: host, port: String(port) }));
    const indexOf = (wanted: Replica | false | null | undefined): number =>
      replicas.findIndex(
        ({ ip, port }) => wanted && ip === wanted.ip && port === String(wanted.port),
      );
    let index = indexOf(chosen);
    if (index === -1 && replicas.length > 0) {
      const wishes =
        typeof preferred === 'function'
          ? [preferred(replicas)]
          : [preferred].flat().sort((a, b) => (a.prio ?? 1) - (b.prio ?? 1));
      index = wishes.map(indexOf).find((it) => it >= 0) ?? Math.floor(Math.random() * nodes.length);
      chosen = replicas[index];
    }
    return nodes[index] ?? primary;
  };
}
