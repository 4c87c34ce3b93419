export * from 'keyrail/v4';
export type { FtSearchOptions as SearchOptions } from 'keyrail/v4';

/** The packs are built in, so there is nothing to add for them. */
export type RedisDefaultModules = Record<never, never>;
