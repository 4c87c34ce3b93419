// What the drop-ins for node-redis are made of. Applications have no use for it.
export { hideSecrets } from '@keyrail/client/view';
export * from '@keyrail/compat/drop-in';
export {
  BasicClientSideCache,
  BasicPooledClientSideCache,
  BlobError,
  CacheStats,
  CommandTimeoutDuringMaintenanceError,
  createMultiDbClient,
  isKind,
  OpenTelemetryError,
  ScanIteratorInterruptedError,
  SimpleError,
  SocketTimeoutDuringMaintenanceError,
  SocketTimeoutError,
} from '@keyrail/compat/node-redis';
export type {
  ClientSideCacheConfig,
  NodeRedisMembers,
  NodeRedisOptions,
} from '@keyrail/compat/node-redis';
