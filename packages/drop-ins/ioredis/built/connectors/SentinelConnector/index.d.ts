export { SentinelConnector as default } from 'keyrail/ioredis';
