export { ClusterAllFailedError as default } from 'keyrail/ioredis';
