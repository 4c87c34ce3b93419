export { Pipeline as default } from 'keyrail/ioredis';
