'use strict';
Object.defineProperty(exports, '__esModule', { value: true });
exports.default = require('keyrail/ioredis').Pipeline;
