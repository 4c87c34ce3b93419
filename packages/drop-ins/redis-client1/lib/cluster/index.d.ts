import type { createCluster, RedisClusterType } from '../../index';

export * from '../../index';

type RedisCluster = RedisClusterType;
declare const RedisCluster: {
  new (...params: Parameters<typeof createCluster>): RedisCluster;
  create: typeof createCluster;
};
export default RedisCluster;
