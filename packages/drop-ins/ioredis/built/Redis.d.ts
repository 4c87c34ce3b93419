export { Redis as default } from 'keyrail/ioredis';
