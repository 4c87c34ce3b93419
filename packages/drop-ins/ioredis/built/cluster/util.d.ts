export type { NodeRole, RedisOptions } from '..';
