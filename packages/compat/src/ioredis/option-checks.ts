// Nothing that a program passes is dropped in silence.
import { asksFor, invalidOption, warnUnknownOptions } from '@keyrail/client/view';
import { DEFAULTS, readLocation, refuseContainer, type RedisOptions } from './options';

type Given = Record<string, unknown>;

const words = (text: string): string[] => text.split(/\s+/);

const SHARED = words(`keyPrefix scripts showFriendlyErrorStack lazyConnect enableOfflineQueue
  enableReadyCheck enableAutoPipelining autoPipeliningIgnoredCommands`);

const REDIS_OPTIONS = [
  ...SHARED,
  ...words(`host port path family tls disconnectTimeout sentinels name role preferredSlaves
  sentinelUsername sentinelPassword sentinelTLS natMap sentinelRetryStrategy sentinelCommandTimeout
  enableTLSForSentinelMode failoverDetector sentinelMaxConnections sentinelReconnectStrategy
  updateSentinels username password db connectionName clientInfoTag disableClientInfo readOnly
  monitor Connector noDelay keepAlive stringNumbers retryStrategy reconnectOnError
  maxRetriesPerRequest autoResubscribe autoResendUnfulfilledCommands connectTimeout commandTimeout
  socketTimeout blockingTimeout blockingTimeoutGrace commandQueue maxLoadingRetryTime offlineQueue`),
];

const CLUSTER_OPTIONS = [
  ...SHARED,
  ...words(`redisOptions scaleReads natMap maxRedirections slotsRefreshInterval slotsRefreshTimeout
  clusterRetryStrategy clusterNodeRetryStrategy offlineTimeout dnsLookup useSRVRecords resolveSrv
  retryDelayOnClusterDown retryDelayOnFailover retryDelayOnMoved retryDelayOnTryAgain
  shardedSubscribers`),
];

/** Other clients' names for the options that say where data goes, and who may read it on the way. */
const ALIASES: Record<string, keyof RedisOptions | undefined> = {
  hostname: 'host',
  database: 'db',
  user: 'username',
  pass: 'password',
  auth_pass: 'password',
  ssl: 'tls',
  TLS: 'tls',
  secure: 'tls',
  useTLS: 'tls',
  // Without `tls` around them, these would leave the connection in the clear.
  ca: 'tls',
  cert: 'tls',
  pfx: 'tls',
  secureContext: 'tls',
  servername: 'tls',
};
const URLS = words('url uri connectionString');
const FOREIGN_URL = /^(?!(rediss?|valkeys?|unix):)[a-z][\w+.:-]*:\/\//i;
const DECISIVE = words('host port path db password tls');
const NODE_OPTIONS = words('host port family db username password tls');
const NODE_LISTS = words('rootNodes sentinelRootNodes startupNodes');

/** For the warnings: what other clients call the options that no likeness would reveal. */
const spellings = {
  prefix: 'keyPrefix',
  timeout: 'commandTimeout',
  retry_strategy: 'retryStrategy',
  reconnectStrategy: 'retryStrategy',
  disableOfflineQueue: 'enableOfflineQueue',
  clientName: 'connectionName',
  ...Object.fromEntries(URLS.map((name) => [name, 'Pass the URL as an argument'])),
  ...ALIASES,
  rejectUnauthorized: 'It belongs inside tls',
} as Record<string, string>;

/** `options` has its defaults. `foreign` are the names that need no warning. */
export function checkOptions(options: RedisOptions, foreign: readonly string[]): void {
  const given = options as Given;
  for (const name of NODE_LISTS) {
    if (asksFor(given[name]))
      throw invalidOption(name, 'belongs to another client. Use sentinels, or a Cluster');
  }
  refuseAliases(given, options, '');
  for (const sentinel of options.sentinels ?? []) {
    if (typeof sentinel !== 'object')
      throw invalidOption('sentinels', 'must list objects, as { host, port }');
    const { sentinelTLS: tls, sentinelUsername: username, sentinelPassword: password } = options;
    const { host = '127.0.0.1', port = 26379, ...rest } = sentinel;
    const instead = 'sentinelTLS, sentinelUsername or sentinelPassword';
    refuseUnlessMet('sentinels', rest, { tls, username, password }, () => instead);
    refuseAliases(rest, { host, port, tls, username, password }, '');
    warnUnknownOptions(sentinel, NODE_OPTIONS, { path: 'sentinels[].' });
  }
  // A Connector is given the options, and may have some of its own.
  if (!options.Connector)
    warnUnknownOptions(options, [...REDIS_OPTIONS, ...foreign], { spellings });
}

export function checkClusterOptions(
  options: { redisOptions?: RedisOptions },
  foreign: readonly string[],
): void {
  refuseContainer(options.redisOptions);
  const redisOptions = { db: 0, ...options.redisOptions };
  const { host: _host, port: _port, path: _path, ...given } = options as Given;
  for (const name of DECISIVE)
    refuseUnlessMet(name, { [name]: given[name] }, redisOptions, () => `redisOptions.${name}`);
  refuseAliases(given, redisOptions, 'redisOptions.');
  checkOptions(redisOptions, foreign);
  const misplaced = REDIS_OPTIONS.map((name) => [name, `redisOptions.${name}`]);
  warnUnknownOptions(options, [...CLUSTER_OPTIONS, ...foreign], {
    spellings: { ...spellings, ...Object.fromEntries(misplaced) },
  });
}

/** `node` has been merged with `redisOptions`, and `own` is what the startup node itself says. */
export function checkStartupNode(
  own: RedisOptions,
  node: RedisOptions,
  shared: RedisOptions,
): void {
  refuseUnlessMet('startupNodes', { db: own.db }, shared, () => 'redisOptions.db');
  if (own.path) throw invalidOption('startupNodes', 'cannot name a unix socket');
  refuseAliases(own as Given, node, '');
  warnUnknownOptions(own, NODE_OPTIONS, { path: 'startupNodes[].', spellings });
}

function refuseAliases(given: Given, actual: RedisOptions, path: string): void {
  const instead = (name: string): string => path + name;
  for (const [name, value] of Object.entries(given)) {
    const meant = Object.hasOwn(ALIASES, name) && ALIASES[name];
    // A certificate beside `tls: false` is one that is not needed today.
    if (meant === 'tls' && actual.tls === false && !/ssl|tls|secure$/i.test(name)) continue;
    if (meant) refuseUnlessMet(name, { [meant]: value }, actual, instead);
    else if (name === 'socket' && typeof value === 'object')
      refuseUnlessMet(name, value ?? {}, actual, instead);
    else if (URLS.includes(name) && asksFor(value) && !FOREIGN_URL.test(String(value)))
      refuseUnlessMet(name, readLocation(String(value)), actual, () => 'the URL as an argument');
  }
}

/** An option that is not read does no harm if the others say the same, or have decided otherwise. */
function refuseUnlessMet(
  name: string,
  asked: object,
  actual: RedisOptions,
  instead: (option: string) => string,
): void {
  for (const option of DECISIVE) {
    const [wish, fact] = [(asked as Given)[option], (actual as Given)[option]];
    // What is no number is the database of something else.
    if (!asksFor(wish) || (option === 'db' && !Number(wish))) continue;
    if (isChosen(option, fact) || canonical(wish) === canonical(fact)) continue;
    throw invalidOption(
      name,
      `is not read here, and its ${option} would be lost. Pass ${instead(option)}`,
    );
  }
}

function isChosen(option: string, value: unknown): boolean {
  return Boolean(value) && canonical(value) !== canonical((DEFAULTS as Given)[option]);
}

function canonical(value: unknown): string {
  return value === '127.0.0.1' || value === '::1' ? 'localhost' : String(value);
}
