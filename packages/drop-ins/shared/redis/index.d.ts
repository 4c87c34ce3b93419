export * from './node_modules/@redis/client/dist/index.js';
