import Default, * as named from 'ioredis';
import command from 'ioredis/built/Command.js';
import { CONNECTION_CLOSED_ERROR_MSG } from 'ioredis/built/utils/index.js';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const names = Object.keys(named).filter((name) => /^[A-Zp]/.test(name));
const lazy = { lazyConnect: true };
console.log(
  JSON.stringify({
    names,
    differing: names.filter((name) => !named[name] || named[name] !== require('ioredis')[name]),
    classes: [
      Default === named.Redis,
      Default === require('ioredis/built/Redis').default,
      named.Command === command.default,
      new Default(lazy).duplicate() instanceof Default,
      new named.Cluster([7000], lazy).duplicate() instanceof named.Cluster,
    ],
    closed: CONNECTION_CLOSED_ERROR_MSG,
    version: require('ioredis/package.json').version,
  }),
);
