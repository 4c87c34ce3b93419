export * from '../../index';
export { RedisCluster as default } from '../../index';
