export { ScanStream as default } from 'keyrail/ioredis';
