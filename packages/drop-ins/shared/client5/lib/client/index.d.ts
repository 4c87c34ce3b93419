export * from '../../index';
export { RedisClient as default } from '../../index';
