export { commandOptions } from 'keyrail/v4';
