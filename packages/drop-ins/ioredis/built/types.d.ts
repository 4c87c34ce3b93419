export type { Callback, ScanStreamOptions } from 'keyrail/ioredis';
