'use strict';
const view = require('keyrail/ioredis');
const Redis = require('../Redis').default;

const DIALECT = Symbol.for('keyrail.ioredis.dialect');

class Cluster extends view.Cluster {
  static [DIALECT] = Redis[DIALECT];
}

Object.defineProperty(Redis, 'Cluster', { value: Cluster, enumerable: true, writable: true });

Object.defineProperty(exports, '__esModule', { value: true });
exports.default = Cluster;
