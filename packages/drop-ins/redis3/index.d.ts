import redis = require('keyrail/legacy');

export = redis;
