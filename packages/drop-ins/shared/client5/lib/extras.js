// Exports that only node-redis 5 and 6 have.
const parts = require('keyrail/drop-in');

exports.BasicClientSideCache = parts.BasicClientSideCache;
exports.BasicPooledClientSideCache = parts.BasicPooledClientSideCache;
exports.BlobError = parts.BlobError;
exports.CacheStats = parts.CacheStats;
exports.CommandTimeoutDuringMaintenanceError = parts.CommandTimeoutDuringMaintenanceError;
exports.OpenTelemetryError = parts.OpenTelemetryError;
exports.ScanIteratorInterruptedError = parts.ScanIteratorInterruptedError;
exports.SimpleError = parts.SimpleError;
exports.SocketTimeoutDuringMaintenanceError = parts.SocketTimeoutDuringMaintenanceError;
exports.SocketTimeoutError = parts.SocketTimeoutError;
exports.createMultiDbClient = parts.createMultiDbClient;
exports.createMultiDbClientPool = parts.createMultiDbClient;
exports.createMultiDbCluster = parts.createMultiDbClient;
exports.createMultiDbSentinel = parts.createMultiDbClient;

exports.VerbatimString = class VerbatimString extends String {
  constructor(format, text) {
    super(text);
    this.format = format;
  }
};

/** What DIGEST gives for a value. As in the original, the application has to bring the hash. */
exports.digest = async (value) => {
  // @ts-expect-error It is no dependency.
  const { xxh3 } = await import('@node-rs/xxhash').catch((cause) => {
    throw new Error('digest needs the package @node-rs/xxhash. Install it', { cause });
  });
  return xxh3.xxh64(value).toString(16).padStart(16, '0');
};

let isInitialised = false;

exports.OpenTelemetry = {
  /** @param {{ metrics?: { enabled?: boolean } & import('keyrail/opentelemetry').InstrumentOptions }} config */
  init({ metrics } = {}) {
    if (isInitialised) throw new parts.OpenTelemetryError('OpenTelemetry already initialized');
    isInitialised = true;
    if (!metrics?.enabled) return;
    require('keyrail/opentelemetry').instrument({
      spans: false,
      meterProvider: metrics.meterProvider,
    });
    process.emitWarning(
      "Of node-redis's metrics, only db.client.operation.duration is recorded",
      'KeyrailWarning',
    );
  },
};
