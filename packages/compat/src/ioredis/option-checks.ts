// Nothing that a program passes is dropped in silence.
import { asksFor, check as expect, invalidOption, isOptions, ofType } from '@keyrail/client/view';
import { warnUnknownOptions } from '@keyrail/client/view';
import { isDeepStrictEqual } from 'node:util';
import { checkOptions as check, namesIn, words, type Vocabulary } from '../shared/options';
import { DEFAULTS, readLocation, refuseContainer } from './options';
import type { RedisOptions, SharedOptions } from './options';

type Given = Record<string, unknown>;

const FLAGS = `showFriendlyErrorStack lazyConnect enableOfflineQueue enableReadyCheck
  enableAutoPipelining`;

const REDIS_OPTIONS: Vocabulary = {
  numbers: `db connectTimeout commandTimeout socketTimeout disconnectTimeout sentinelCommandTimeout
    blockingTimeout blockingTimeoutGrace maxRetriesPerRequest`,
  texts: 'keyPrefix username password connectionName name sentinelUsername sentinelPassword',
  flags: `${FLAGS} enableTLSForSentinelMode disableClientInfo readOnly monitor noDelay stringNumbers
    autoResubscribe`,
  tls: 'tls sentinelTLS',
  exact: 'port',
  others: `host path family keepAlive scripts autoPipeliningIgnoredCommands sentinels role natMap
    preferredSlaves sentinelRetryStrategy failoverDetector sentinelMaxConnections updateSentinels
    sentinelReconnectStrategy clientInfoTag Connector retryStrategy reconnectOnError commandQueue
    autoResendUnfulfilledCommands maxLoadingRetryTime offlineQueue keyrail`,
};

const CLUSTER_OPTIONS: Vocabulary = {
  numbers: 'maxRedirections slotsRefreshInterval slotsRefreshTimeout offlineTimeout',
  texts: 'keyPrefix',
  flags: `${FLAGS} useSRVRecords`,
  others: `scripts autoPipeliningIgnoredCommands redisOptions scaleReads natMap clusterRetryStrategy
    clusterNodeRetryStrategy dnsLookup resolveSrv retryDelayOnClusterDown retryDelayOnFailover
    retryDelayOnMoved retryDelayOnTryAgain shardedSubscribers keyrail`,
};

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
const KEYRAIL_OPTIONS = words(
  'credentialsProvider clientSideCache availabilityZone commandOptions',
);
/** These would change the replies or the order that ioredis's programs count on. */
const UNFIT_CALL_OPTIONS = words('typeMapping returnBuffers isolated asap');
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
  ...Object.fromEntries(KEYRAIL_OPTIONS.map((name) => [name, `keyrail.${name}`])),
  rejectUnauthorized: 'It belongs inside tls',
} as Record<string, string>;

/** Cleans `options`, which has its defaults, in place. `foreign` are names that need no warning. */
export function checkOptions(options: RedisOptions, foreign: readonly string[]): void {
  check(options, REDIS_OPTIONS, {
    refuse: () => refuseUnread(options),
    // A Connector is given the options, and may have some of its own.
    foreign: options.Connector ? 'all' : foreign,
    spellings,
  });
}

/** The client checks the values. */
function checkKeyrailOptions({ keyrail }: SharedOptions): void {
  if (!expect('keyrail', keyrail, isOptions(keyrail), 'an object')) return;
  warnUnknownOptions(keyrail!, KEYRAIL_OPTIONS, { path: 'keyrail.' });
  ofType('keyrail.availabilityZone', keyrail!.availabilityZone, 'string');
  const given = ofType('keyrail.commandOptions', keyrail!.commandOptions, 'object') as Given;
  const unfit = UNFIT_CALL_OPTIONS.find((name) => given?.[name]);
  if (unfit) throw invalidOption(`keyrail.commandOptions.${unfit}`, "does not fit ioredis's API");
}

function refuseUnread(options: RedisOptions): void {
  checkKeyrailOptions(options);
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
}

export function checkClusterOptions(
  options: SharedOptions & { redisOptions?: RedisOptions },
  foreign: readonly string[],
): void {
  refuseContainer(options.redisOptions);
  const redisOptions = { ...options.redisOptions };
  checkOptions(redisOptions, foreign);
  // The program's own object is never changed, and stays in use if it was clean.
  if (!isDeepStrictEqual(redisOptions, { ...options.redisOptions }))
    options.redisOptions = redisOptions;
  const misplaced = namesIn(REDIS_OPTIONS).map((name) => [name, `redisOptions.${name}`]);
  check(options, CLUSTER_OPTIONS, {
    refuse() {
      checkKeyrailOptions(options);
      const { host: _host, port: _port, path: _path, ...given } = options as Given;
      for (const name of DECISIVE)
        refuseUnlessMet(name, { [name]: given[name] }, redisOptions, () => `redisOptions.${name}`);
      refuseAliases(given, redisOptions, 'redisOptions.');
    },
    foreign,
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
