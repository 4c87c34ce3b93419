// What the clients of node-redis 4, 5 and 6 have in common.
const { locate, parseOptions, parseURL } = require('keyrail/drop-in');

/** In `sendCommand`'s options: a named command that is shown to a tracer as a raw one. */
const SHOWN = Symbol('shown');

/**
 * A class of the original's, whose instances `create` makes. An application may have several copies
 * of this package, so `instanceof` goes by the kind of client.
 */
exports.equip = (Class, create, isInstance) => {
  Object.defineProperty(Class, Symbol.hasInstance, { value: isInstance });
  Class.create = create;
  Class.factory = (shared) => (options) => create({ ...shared, ...options });
  return Class;
};

exports.STATICS = { parseURL, parseOptions };

/** The named command that these are the arguments of, unless a patch has changed them. */
exports.shownIn = (args, options) => (options?.[SHOWN]?.args === args ? options[SHOWN] : undefined);

/** Passes a call through a `sendCommand` that may be patched. */
exports.sendThrough = (sendCommand, client, call) =>
  sendCommand.call(client, call.args, { [SHOWN]: call });

/** Tracers read a command's server from the options of the client that sends it. */
exports.senderOf = ({ client, kind, args }) => {
  if (kind === 'client') return client;
  const { host, port } = locate(client, args);
  return { options: { ...client.options, socket: { host, port } } };
};
