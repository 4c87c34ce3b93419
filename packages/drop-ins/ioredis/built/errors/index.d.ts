export { MaxRetriesPerRequestError } from 'keyrail/ioredis';
