'use strict';
const Cluster = require('./cluster').default;
const Redis = require('./Redis').default;

// The class inherits the other exports. An ES module sees only those that it has as its own.
const { AbstractConnector, Pipeline, ReplyError, ScanStream, print } = Redis;
const { Command, SentinelConnector, SentinelIterator } = Redis;

module.exports = Redis;
Object.defineProperty(module.exports, '__esModule', { value: true });
module.exports.default = Redis;
module.exports.Redis = Redis;
module.exports.Cluster = Cluster;
// @ts-expect-error The class has it already, but an ES module finds it only in this form.
module.exports.Command = Command;
module.exports.AbstractConnector = AbstractConnector;
module.exports.Pipeline = Pipeline;
module.exports.ReplyError = ReplyError;
module.exports.ScanStream = ScanStream;
module.exports.SentinelConnector = SentinelConnector;
module.exports.SentinelIterator = SentinelIterator;
module.exports.print = print;
