import Redis = require('keyrail/ioredis');

export = Redis;
