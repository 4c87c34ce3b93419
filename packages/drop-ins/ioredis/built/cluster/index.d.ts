export { Cluster as default } from 'keyrail/ioredis';
