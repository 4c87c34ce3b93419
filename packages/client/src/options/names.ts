/**
 * All that `createClient` takes. It warns of any other name, so a view passes on only these and
 * keeps its own options back.
 */
export const CLIENT_OPTIONS: readonly string[] = [
  'url',
  'socket',
  'host',
  'port',
  'path',
  'tls',
  'username',
  'password',
  'credentialsProvider',
  'database',
  'db',
  'name',
  'readonly',
  'RESP',
  'keyPrefix',
  'offlineTimeout',
  'stallTimeout',
  'pingInterval',
  'disableOfflineQueue',
  'commandsQueueMaxLength',
  'queueOverflow',
  'commandOptions',
  'isolateBlocking',
  'isolationPoolOptions',
  'clientSideCache',
  'asyncStackTraces',
  'commands',
  'modules',
  'functions',
  'scripts',
];

/** The names that `toSettings` accepts without reading them itself. */
export const READ_ELSEWHERE: readonly string[] = [
  'url',
  'socket',
  'keyPrefix',
  'commandOptions',
  'clientSideCache',
  'asyncStackTraces',
  'commands',
  'modules',
  'functions',
  'scripts',
  'features',
  // node-redis's, for a CLIENT SETINFO that the client itself never sends.
  'disableClientInfo',
  'clientInfoTag',
];

/** What the other factories take beside a client's options. */
export const FACTORY_OPTIONS: Readonly<Record<string, readonly string[]>> = {
  createCluster: [
    'rootNodes',
    'defaults',
    'useReplicas',
    'readFrom',
    'minimizeConnections',
    'maxCommandRedirections',
    'nodeAddressMap',
    'topologyRefreshInterval',
    'availabilityZone',
    'zoneOf',
  ],
  createSentinel: [
    'sentinelRootNodes',
    'nodeClientOptions',
    'sentinelClientOptions',
    'nodeAddressMap',
    'readFrom',
    'replicaPoolSize',
    'availabilityZone',
    'zoneOf',
  ],
};

export const QUERY_OPTIONS: readonly string[] = ['db', 'family', 'username', 'password'];

/** What `socket` takes beside Node's own options. */
export const SOCKET_OPTIONS: readonly string[] = [
  'tls',
  'keepAlive',
  'keepAliveInitialDelay',
  'noDelay',
  'socketTimeout',
  'connectTimeout',
  'reconnectStrategy',
  'connector',
];

/** What `net.connect` and `tls.connect` take. */
export const NODE_SOCKET_OPTIONS: readonly string[] = [
  'host',
  'port',
  'path',
  'family',
  'hints',
  'lookup',
  'localAddress',
  'localPort',
  'autoSelectFamily',
  'autoSelectFamilyAttemptTimeout',
  'blockList',
  'allowHalfOpen',
  'fd',
  'readable',
  'writable',
  'highWaterMark',
  'onread',
  'signal',
  'socket',
  'timeout',
  'ca',
  'cert',
  'key',
  'pfx',
  'passphrase',
  'servername',
  'rejectUnauthorized',
  'checkServerIdentity',
  'ciphers',
  'crl',
  'dhparam',
  'ecdhCurve',
  'honorCipherOrder',
  'minDHSize',
  'minVersion',
  'maxVersion',
  'secureContext',
  'secureOptions',
  'secureProtocol',
  'session',
  'sessionIdContext',
  'sessionTimeout',
  'sigalgs',
  'ticketKeys',
  'ALPNProtocols',
  'ALPNCallback',
  'SNICallback',
  'pskCallback',
  'enableTrace',
  'requestCert',
  'requestOCSP',
  'clientCertEngine',
  'privateKeyEngine',
  'privateKeyIdentifier',
  'allowPartialTrustChain',
  'typeOfService',
  'isServer',
  'server',
];

/** generic-pool's. */
export const ISOLATION_POOL_OPTIONS: readonly string[] = [
  'min',
  'max',
  'acquireTimeoutMillis',
  'idleTimeoutMillis',
  'softIdleTimeoutMillis',
  'evictionRunIntervalMillis',
  'numTestsPerEvictionRun',
  'maxWaitingClients',
  'fifo',
  'testOnBorrow',
  'testOnReturn',
  'priorityRange',
  'autostart',
  'destroyTimeoutMillis',
  'Promise',
];

/** Hits and misses are always counted, whatever node-redis's `recordStats` says. */
export const CACHE_OPTIONS: readonly string[] = ['ttl', 'maxEntries', 'evictPolicy', 'recordStats'];

export const CALL_OPTIONS: readonly string[] = [
  'timeout',
  'abortSignal',
  'signal',
  'typeMapping',
  'returnBuffers',
  'isolated',
  'asap',
  'resend',
];
