exports.default = require('../other-clients').RedisSentinel;
Object.defineProperty(exports, '__esModule', { value: true });
