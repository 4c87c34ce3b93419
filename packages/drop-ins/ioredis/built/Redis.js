'use strict';
const view = require('keyrail/ioredis');
const { version } = require('../package.json');
const Command = require('./Command').default;
const { DEFAULT_REDIS_OPTIONS, FOREIGN_OPTIONS, adapt } = require('./redis/RedisOptions');
const { channels, isListenedTo, sanitizeArgs, trace } = require('./tracing');

const DIALECT = Symbol.for('keyrail.ioredis.dialect');
const DATABASE = Symbol.for('keyrail.ioredis.database');

/** How often each client has tried to connect. It is no field, as the constructor connects first. */
const attempts = new WeakMap();

class Redis extends view.Redis {
  static defaultOptions = DEFAULT_REDIS_OPTIONS;
  static Command = Command;

  static [DIALECT] = {
    profile: 'ioredis 5',
    Redis,
    Command,
    sendCommand: Redis.prototype.sendCommand,
    library: { name: 'ioredis', version },
    foreignOptions: FOREIGN_OPTIONS,
    intercepts: ({ mode }) =>
      mode === 'subscriber' || mode === 'monitor' || isListenedTo(channels.command),
    adapt,
    warn: (message) => console.warn(`[WARN] ${message}`),
  };

  /** Tracers read the database from it. */
  get condition() {
    return { select: this[DATABASE], subscriber: this.mode === 'subscriber' };
  }

  connect(callback) {
    const connectionEpoch = attempts.get(this) ?? 0;
    attempts.set(this, connectionEpoch + 1);
    const connect = () => super.connect(callback);
    if (!isListenedTo(channels.connect)) return connect();
    return trace(channels.connect, { ...serverOf(this), connectionEpoch }, connect);
  }

  multi(given) {
    /** @type {any} */
    const batch = super.multi(given);
    if (!batch.isPipeline || !isListenedTo(channels.batch)) return batch;
    const exec = batch.exec.bind(batch);
    batch.exec = (callback) => {
      const context = { batchMode: 'MULTI', batchSize: batch.length - 1, ...placeOf(this) };
      return trace(channels.batch, context, () => exec(callback));
    };
    return batch;
  }

  sendCommand(command) {
    const name = command.name.toLowerCase();
    if (this.mode === 'monitor' && !Command.checkFlag('VALID_IN_MONITOR_MODE', name))
      return refuse(command, "Connection is in monitoring mode, can't process commands.");
    if (this.mode === 'subscriber' && this.status !== 'end') {
      if (!Command.checkFlag('VALID_IN_SUBSCRIBER_MODE', name))
        return refuse(
          command,
          'Connection in subscriber mode, only subscriber commands may be used',
        );
      if (name === 'ping') answerAsSubscriber(command);
    }
    const send = () => super.sendCommand(command);
    if (!isListenedTo(channels.command)) return send();
    const args = sanitizeArgs(command.name, command.args);
    return trace(channels.command, { command: command.name, args, ...placeOf(this) }, send);
  }
}

/** @param {Redis} redis */
function serverOf({ options: { host, port, path } }) {
  return { serverAddress: path || host, serverPort: path ? undefined : port };
}

function placeOf(redis) {
  return { database: redis[DATABASE], ...serverOf(redis) };
}

/** Later, since a tracer replaces `reject` after the call. */
function refuse(command, message) {
  const error = new Error(message);
  queueMicrotask(() => command.reject(error));
  return command.promise;
}

/** The PING goes to a connection for commands, whose reply has another form than a subscriber's. */
function answerAsSubscriber(command) {
  const { resolve, args } = command;
  command.resolve = () => resolve([Buffer.from('pong'), Buffer.from(args[0] ?? '')]);
}

Object.defineProperty(exports, '__esModule', { value: true });
exports.default = Redis;
