export { AbstractConnector as default } from 'keyrail/ioredis';
