const { isKind } = require('keyrail/drop-in');
const { commandOptions } = require('keyrail/v4');
const { equip, senderOf, sendThrough, shownIn, STATICS } = require('../base-client');
const commander = require('../commander');
const { classes, Engine, factories, observer } = require('../engine');
const batches = require('./multi-command');

/** Its methods are here to be patched, and Keyrail's do the work. */
class RedisClient extends Engine {
  constructor(options) {
    super();
    return /** @type {RedisClient} */ (factories.createClient(options));
  }

  connect() {
    return super.connect();
  }

  sendCommand(...params) {
    return shownIn(params[0], params[1])?.send() ?? super.sendCommand(...params);
  }

  multi(routingKey) {
    return super.multi(routingKey);
  }

  MULTI(routingKey) {
    return super.multi(routingKey);
  }
}

const { sendCommand } = RedisClient.prototype;
const send = (call) => call.send();
const executor = commander.attachCommands({ BaseClass: RedisClient, executor: send });

Object.assign(observer, {
  isActive(_owner, kind) {
    if (kind === 'batch') return batches.isPatched();
    return kind === 'client'
      ? executor !== send
      : RedisClient.prototype.sendCommand !== sendCommand;
  },
  command(call) {
    if (call.kind !== 'client')
      return sendThrough(RedisClient.prototype.sendCommand, senderOf(call), call);
    return call.isRaw ? call.send() : executor.call(call.client, call, []);
  },
  queue: batches.show,
});

Object.assign(equip(RedisClient, factories.createClient, isKind('client')), STATICS, {
  commandOptions,
});
exports.default = classes.client = RedisClient;
Object.defineProperty(exports, '__esModule', { value: true });
