// The classes that no tracer patches.
const { isKind } = require('keyrail/drop-in');
const { equip } = require('./base-client');
const { factories } = require('./engine');

function define(name, kind, create) {
  const Class = class {
    constructor(...params) {
      return create(...params);
    }
  };
  return equip(Object.defineProperty(Class, 'name', { value: name }), create, isKind(kind));
}

exports.RedisCluster = define('RedisCluster', 'cluster', factories.createCluster);
exports.RedisClientPool = define('RedisClientPool', 'pool', factories.createClientPool);
exports.RedisSentinelClient = class RedisSentinelClient {
  static [Symbol.hasInstance] = (value) => isKind('client')(value) && 'release' in value;
};
exports.RedisSentinel = define('RedisSentinel', 'sentinel', factories.createSentinel);
