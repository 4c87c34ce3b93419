const { default: RedisClient } = require('./lib/client');
const { CHANNELS } = require('./lib/client/tracing');
const {
  RedisClientPool,
  RedisCluster,
  RedisSentinel,
  RedisSentinelClient,
} = require('./lib/other-clients');
const { DEFAULT_RESP } = require('./lib/RESP/types');

const { createClient, createClientPool, createCluster, createSentinel } =
  require('./lib/engine').factories;

// Node finds the names for `import` in this very form.
module.exports = {
  ...require('keyrail'),
  ...require('./lib/extras'),
  CHANNELS,
  createClient,
  createClientPool,
  createCluster,
  createSentinel,
  DEFAULT_RESP,
  RedisClient,
  RedisClientPool,
  RedisCluster,
  RedisSentinel,
  RedisSentinelClient,
};
