'use strict';
const { Redis, SentinelConnector } = require('keyrail/ioredis');

// `autoResendUnfulfilledCommands` is left out: libraries copy options, and only the user may set it.
exports.DEFAULT_REDIS_OPTIONS = {
  ...Redis.defaultOptions,
  keepAlive: 0,
  noDelay: true,
  disableClientInfo: false,
  sentinels: null,
  name: null,
  role: /** @type {const} */ ('master'),
  sentinelRetryStrategy: (times) => Math.min(times * 10, 1000),
  natMap: null,
  enableTLSForSentinelMode: false,
  updateSentinels: true,
  failoverDetector: false,
  reconnectOnError: null,
  readOnly: false,
  stringNumbers: false,
  enableAutoPipelining: false,
  autoPipeliningIgnoredCommands: [],
};

/** What frameworks leave among the options that they pass on. */
exports.FOREIGN_OPTIONS = [
  // BullMQ
  ...['url', 'skipVersionCheck', 'skipWaitingForReady'],
  // NestJS
  ...['retryAttempts', 'retryDelay', 'wildcards', 'returnBuffers', 'serializer', 'deserializer'],
  // cache-manager, and Keyv
  ...['store', 'ttl', 'isGlobal', 'isCacheable', 'isCacheableValue', 'uri', 'namespace'],
  // ioredis 4 and 6
  ...['dropBufferSupport', 'maxScriptsCachingTime', 'allowUsernameInURI', 'protocol'],
];

let hasWarnedOfTls = false;

/** Says in Keyrail's terms what ioredis does with these options. */
exports.adapt = (options) => {
  const adapted = { ...options, socketTimeout: options.socketTimeout ?? 0 };
  if (!options.sentinels) return adapted;
  if (options.role === 'slave') adapted.Connector ??= SentinelConnector;
  if (options.tls && !options.enableTLSForSentinelMode) {
    adapted.tls = undefined;
    if (!hasWarnedOfTls) {
      process.emitWarning(
        'With sentinels, ioredis uses tls only under enableTLSForSentinelMode: true. ' +
          'The connection is not encrypted',
        'KeyrailWarning',
      );
    }
    hasWarnedOfTls = true;
  }
  return adapted;
};
