'use strict';
const view = require('keyrail/ioredis');

const DIALECT = Symbol.for('keyrail.ioredis.dialect');
const SUBSCRIBING = ['subscribe', 'psubscribe', 'ssubscribe'];
const UNSUBSCRIBING = ['unsubscribe', 'punsubscribe', 'sunsubscribe'];

/** One kind of transformer as an object by command name, which packages read and write. */
function tableOf(kind) {
  const set = (_, name, transform) => {
    view.Command.transformersOf(String(name))[kind] = transform;
    return true;
  };
  return new Proxy(
    {},
    {
      get: (_, name) => view.Command.transformersOf(String(name))[kind],
      set,
      deleteProperty: (_, name) => set(_, name, undefined),
    },
  );
}

class Command extends view.Command {
  static [DIALECT] = { profile: 'ioredis 5' };
  static _transformer = { argument: tableOf('argument'), reply: tableOf('reply') };
  static FLAGS = {
    VALID_IN_SUBSCRIBER_MODE: [...SUBSCRIBING, ...UNSUBSCRIBING, 'ping', 'quit'],
    VALID_IN_MONITOR_MODE: ['monitor', 'auth'],
    ENTER_SUBSCRIBER_MODE: SUBSCRIBING,
    EXIT_SUBSCRIBER_MODE: UNSUBSCRIBING,
    WILL_DISCONNECT: ['quit'],
  };

  static checkFlag(flag, name) {
    return Command.FLAGS[flag]?.includes(name.toLowerCase()) ?? false;
  }

  /** The command in RESP: a string, unless an argument is a Buffer. */
  toWritable() {
    const parts = [this.name, ...this.args];
    const pieces = parts.flatMap((part) => [`$${Buffer.byteLength(part)}\r\n`, part, '\r\n']);
    pieces.unshift(`*${parts.length}\r\n`);
    if (!parts.some(Buffer.isBuffer)) return pieces.join('');
    return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  }
}

Object.defineProperty(exports, '__esModule', { value: true });
exports.default = Command;
