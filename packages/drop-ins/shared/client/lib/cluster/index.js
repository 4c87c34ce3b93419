exports.default = require('../other-clients').RedisCluster;
Object.defineProperty(exports, '__esModule', { value: true });
