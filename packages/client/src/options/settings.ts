import type { ConnectionOptions } from 'node:tls';
import { check, duration, integer, invalidOption, isOptions, ofType, oneOf } from './check';
import { adviser, refuseVital, settledBy, warnUnknown, type Settled } from './ignored';
import { READ_ELSEWHERE } from './names';
import type {
  Address,
  ClientOptions,
  Credentials,
  CredentialsProvider,
  IsolationPoolOptions,
  ReconnectStrategy,
  RedisSocketOptions,
} from './types';
import { parseUrl } from './url';

/** A client's options, checked, with every default filled in. Every connection is built from it. */
export interface Settings {
  readonly address: Address;
  readonly tls: boolean;
  /** Goes to `net.connect` or `tls.connect` as it is. */
  readonly socket: ConnectionOptions;
  readonly connector: RedisSocketOptions['connector'];
  readonly keepAlive: number | false;
  readonly noDelay: boolean;
  readonly connectTimeout: number;
  readonly reconnectStrategy: ReconnectStrategy | undefined;
  readonly credentials: Credentials;
  readonly credentialsProvider: CredentialsProvider | undefined;
  readonly database: number;
  readonly name: string | undefined;
  readonly readonly: boolean;
  readonly protocol: 2 | 3;
  /** Whether connections ask for invalidations, which the client-side cache needs. */
  readonly tracking: boolean;
  readonly offlineTimeout: number;
  readonly stallTimeout: number;
  readonly pingInterval: number | undefined;
  readonly offlineQueue: boolean;
  readonly maxQueueLength: number;
  readonly dropOldest: boolean;
  readonly isolateBlocking: boolean;
  readonly isolationPool: IsolationPoolOptions;
}

/**
 * A copy without the properties that are `undefined`, so that spreading it overrides nothing, and
 * without those that `except` has with the same value.
 */
export function defined<T extends object>(object: T | undefined, except: object = {}): T {
  return Object.fromEntries(
    Object.entries(object ?? {}).filter(
      ([key, it]) => it !== undefined && it !== except[key as never],
    ),
  ) as T;
}

/** `overrides` on top of `base`, `socket` merged too. Both have been through `expandOptions`. */
export function mergeOptions<T extends ClientOptions>(base: T, overrides: ClientOptions): T {
  const { socket = {}, url, username, password, database } = overrides;
  const moved = (socket.host ?? socket.port ?? socket.path) !== undefined;
  const outdated = moved || (username ?? password ?? database ?? socket.tls) !== undefined;
  // A new URL replaces all that the old one said: its password is not for another server.
  const said = url && base.url ? parseUrl(base.url) : {};
  const kept = defined(base.socket, said);
  return {
    ...defined(base, said),
    ...overrides,
    url: url ?? (outdated ? undefined : base.url),
    socket: {
      ...kept,
      ...(moved && { path: undefined }),
      ...socket,
      // Asking for TLS once more does not drop its certificates.
      ...(socket.tls === true && kept.tls && { tls: kept.tls }),
    },
  };
}

/** The options of a client's duplicate. `base` has been through `expandOptions`. */
export function withOverrides<T extends ClientOptions>(
  base: T,
  overrides: ClientOptions,
  reviewers: readonly Reviewer[],
): T {
  return mergeOptions(base, expandOptions(overrides, reviewers, { tls: base.socket!.tls }));
}

/** The options for all of a cluster's or a Sentinel client's servers: `outer` on top of `inner`. */
export function expandTogether<T extends ClientOptions>(
  inner: ClientOptions | undefined,
  outer: T,
  reviewers: readonly Reviewer[],
  around: Settled,
): T {
  // What one part leaves open, the other may settle: only the whole is judged.
  const expand = (part?: ClientOptions): T =>
    expandOptions(part as T, reviewers, { ...around, tls: true, database: true });
  return expandOptions(mergeOptions(expand(inner), expand(outer)), reviewers, around);
}

interface Reviewer {
  review?(given: ClientOptions): void;
}

/** A factory's argument as an object. */
export function toOptions<T extends ClientOptions>(given: T | string | undefined): T {
  if (typeof given === 'string' || given instanceof URL) return { url: String(given) } as T;
  return check('argument', given, isOptions(given), 'an object or a URL') ?? ({} as T);
}

/**
 * Moves what the URL and the short spellings say to its main place. The URL wins a conflict. The
 * `reviewers`, a client's features, see the options first. `around` is what is settled by the
 * options that these will be merged with.
 */
export function expandOptions<T extends ClientOptions>(
  given: T | string | undefined,
  reviewers: readonly Reviewer[] = [],
  around: Settled = {},
): T {
  const options = toOptions(given);
  for (const reviewer of reviewers) reviewer.review?.(options);
  const { url, socket: inner, host, port, path, tls, db, database = db, ...rest } = options;
  let query = {};
  const {
    username,
    password,
    database: inUrl,
    ...location
  } = text('url', url) === undefined
    ? {}
    : parseUrl(url!, (it) => (query = Object.fromEntries(it)));
  const socket = {
    ...defined({ host, port, path }),
    ...defined(check('socket', inner, isOptions(inner), 'an object')),
    ...defined({ ...location, tls: joinTls(inner?.tls ?? tls, tls, location.tls) }),
  };
  if (location.host) delete socket.path;
  const expanded = {
    ...defined(rest),
    ...defined({ url, username, password, database: inUrl ?? database }),
    socket,
  } as T;
  const settled = {
    ...around,
    own: settledBy(expanded).own,
    url: socket.host ?? socket.path ?? around.url,
    tls: socket.tls ?? around.tls,
    database: expanded.database ?? around.database,
  };
  // The host and the port are read, and have checks of their own.
  refuseVital('', { ...rest, socket: { ...socket, host: '', port: 0 } }, settled);
  refuseVital("url's ", query, settled);
  return expanded;
}

type Tls = RedisSocketOptions['tls'];

/** `chosen` is `socket.tls`, or else `outer`. Nothing that the other two ask for is lost. */
function joinTls(chosen: Tls, outer: Tls, byUrl: Tls): Tls {
  if (chosen === false && (outer || byUrl))
    throw invalidOption('socket.tls', 'is false, but TLS is asked for');
  return outer && chosen !== outer
    ? { ...(outer as object), ...defined(chosen as object) }
    : chosen || (byUrl ?? chosen);
}

/** Whoever gives one of these means to use TLS. */
const CERTIFICATES = ['ca', 'cert', 'key', 'pfx', 'crl', 'secureContext', 'pskCallback'];

const text = <T>(name: string, value: T): T | undefined => ofType(name, value, 'string');
const flag = <T>(name: string, value: T): T | undefined => ofType(name, value, 'boolean');

/** `options` has been through `expandOptions`. */
export function toSettings(options: ClientOptions): Settings {
  const {
    host,
    port,
    path,
    tls,
    keepAlive,
    keepAliveInitialDelay,
    noDelay,
    socketTimeout,
    connectTimeout,
    reconnectStrategy: strategy,
    connector,
    ...socket
  } = options.socket ?? {};
  const known = [...READ_ELSEWHERE];
  /** Whatever is not read through this counts as unknown. */
  function read<Name extends keyof ClientOptions, Rest extends unknown[], Value>(
    name: Name,
    checker: (name: string, value: ClientOptions[Name], ...rest: Rest) => Value,
    ...rest: Rest
  ): Value {
    known.push(name);
    return checker(name, options[name], ...rest);
  }

  const { credentialsProvider: provider, clientSideCache } = options;
  const pool = defined(read('isolationPoolOptions', ofType, 'object'));
  const offlineTimeout = read('offlineTimeout', duration) ?? 10_000;
  const isText = (value: unknown): boolean => typeof value === 'string' && /\S/.test(value);
  // A URL given as the host would show its password in every connection error.
  const isHost = isText(host) && !/[/@,]|^[^:]+:\d+$/.test(host!);

  check('socket.tls', tls, typeof tls === 'boolean' || isOptions(tls), 'a boolean');
  check('socket.keepAlive', keepAlive, +keepAlive! >= 0, 'a boolean or a number of ms');
  if (!tls && tls !== false && !path && !connector) {
    const name = CERTIFICATES.find((it) => socket[it as never]);
    if (name) throw invalidOption('socket.tls', `must be set with socket.${name}`);
    adviser?.reviewWithoutTls(socket);
  }
  const forNode = { ...socket, ...defined(tls as object) };
  const settings: Settings = {
    address: defined({
      host: check('host', host, isHost, 'a host name alone')?.trim() ?? 'localhost',
      port: integer('port', port, 1, 65_535) ?? 6379,
      path: check('path', path, isText(path), "a unix socket's path"),
    }),
    tls: Boolean(tls),
    socket: (tls && adviser?.readTls(forNode)) || forNode,
    connector: ofType('socket.connector', connector, 'function'),
    keepAlive:
      typeof keepAlive === 'number'
        ? keepAlive
        : keepAlive !== false && (keepAliveInitialDelay ?? 5000),
    noDelay: flag('socket.noDelay', noDelay) ?? true,
    connectTimeout: duration('socket.connectTimeout', connectTimeout) ?? 5000,
    reconnectStrategy: check(
      'socket.reconnectStrategy',
      strategy,
      strategy === false ||
        typeof strategy === 'function' ||
        (typeof strategy === 'number' && strategy >= 0),
      'false, a number of ms or a function',
    ),
    credentials: { username: read('username', text), password: read('password', text) },
    credentialsProvider: read(
      'credentialsProvider',
      check,
      typeof (provider?.type === 'streaming-credentials-provider'
        ? provider.subscribe
        : provider?.credentials) === 'function',
      'an async or a streaming provider',
    ),
    database: read('database', integer, 0) ?? 0,
    name: read('name', text),
    readonly: read('readonly', flag) ?? false,
    protocol: read('RESP', oneOf<2 | 3 | undefined>, 2, 3) ?? (clientSideCache ? 3 : 2),
    tracking: Boolean(clientSideCache),
    offlineTimeout,
    stallTimeout:
      read('stallTimeout', duration) ?? duration('socket.socketTimeout', socketTimeout) ?? 30_000,
    pingInterval: read('pingInterval', duration),
    offlineQueue: !read('disableOfflineQueue', flag),
    maxQueueLength: read('commandsQueueMaxLength', integer, 1) ?? 2_000_000,
    dropOldest: read('queueOverflow', oneOf, 'reject', 'drop-oldest') === 'drop-oldest',
    isolateBlocking: read('isolateBlocking', flag) ?? true,
    isolationPool: {
      acquireTimeoutMillis: offlineTimeout,
      ...pool,
      min: integer('isolationPoolOptions.min', pool.min, 0) ?? 0,
      max: integer('isolationPoolOptions.max', pool.max, 1) ?? 128,
    },
  };
  warnUnknown('', options, known);
  return settings;
}

export function showAddress({ host, port, path }: Address): string {
  return path ?? `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
