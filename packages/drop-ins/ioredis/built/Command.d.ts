export { Command as default } from 'keyrail/ioredis';
