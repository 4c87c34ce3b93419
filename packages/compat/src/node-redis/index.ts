export {
  BasicClientSideCache,
  BasicPooledClientSideCache,
  type ClientSideCacheConfig,
} from './cache';
export { CacheStats } from './cache-stats';
export { toClass, type ClientClass } from './classes';
export { NodeRedisCommandSet } from './command-set';
export * from './errors';
export { isKind } from './layers';
export type { NodeRedisMembers } from './members';
export { withNodeRedisOptions } from './options';
export type { NodeRedisOptions } from './services';
