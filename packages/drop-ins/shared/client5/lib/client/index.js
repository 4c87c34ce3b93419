const { isKind } = require('keyrail/drop-in');
const { equip, senderOf, sendThrough, shownIn, STATICS } = require('../base-client');
const { classes, Engine, factories, observer } = require('../engine');
const batches = require('./multi-command');
const tracing = require('./tracing');

/** Its methods are here to be patched, and Keyrail's do the work. */
class RedisClient extends Engine {
  constructor(options) {
    super();
    return /** @type {RedisClient} */ (factories.createClient(options));
  }

  connect() {
    return tracing.traceConnect(this, () => super.connect());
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

/** A program may also have replaced the method of one client, as a test's stub does. */
const sendCommandOf = (client, kind) =>
  (kind === 'client' ? client : RedisClient.prototype).sendCommand;

Object.assign(observer, {
  isActive: (owner, kind) =>
    (kind === 'batch' ? batches.isPatched() : sendCommandOf(owner, kind) !== sendCommand) ||
    tracing.isTracing(),
  command(call) {
    const { client, kind, args, isRaw } = call;
    const send = tracing.isTracing()
      ? () => tracing.traceCommand(client, args, call.send)
      : call.send;
    if (isRaw && kind === 'client') return send();
    return sendThrough(sendCommandOf(client, kind), senderOf(call), { args, send });
  },
  queue: batches.show,
  batch: tracing.traceBatch,
  event: tracing.traceEvent,
  message: tracing.traceMessage,
});

Object.assign(equip(RedisClient, factories.createClient, isKind('client')), STATICS);
exports.default = classes.client = RedisClient;
Object.defineProperty(exports, '__esModule', { value: true });
