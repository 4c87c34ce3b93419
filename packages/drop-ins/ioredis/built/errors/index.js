'use strict';
exports.MaxRetriesPerRequestError = require('keyrail/ioredis').MaxRetriesPerRequestError;
