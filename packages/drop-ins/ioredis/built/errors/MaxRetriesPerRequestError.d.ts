export { MaxRetriesPerRequestError as default } from 'keyrail/ioredis';
