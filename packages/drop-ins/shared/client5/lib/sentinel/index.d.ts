export * from '../../index';
export { RedisSentinel as default } from '../../index';
