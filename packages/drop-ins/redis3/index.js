/** @type {typeof import('keyrail/legacy').default} */
const legacy = /** @type {never} */ (require('keyrail/legacy'));
const { createLegacyDropIn } = require('keyrail/drop-in');

/** The commands that are on their way already, and only shown to a tracer. */
const shown = new WeakSet();

/** @typedef {import('keyrail/legacy').RedisClient & { internal_send_command: Function }} Client */

/** @this {Client} */
function internal_send_command(command) {
  return shown.has(command) || this.sendCommand(command.command, command.args, command.callback);
}

const { RedisClient, createClient } = createLegacyDropIn({
  isActive: (/** @type {Client} */ client) =>
    client.internal_send_command !== internal_send_command,
  command(/** @type {Client} */ client, command) {
    shown.add(command);
    client.internal_send_command(command);
  },
});

// OpenTelemetry patches both, and follows the commands through the first.
Object.assign(RedisClient.prototype, { internal_send_command, create_stream() {} });

// One by one, so that `import` sees them.
exports.createClient = createClient;
exports.RedisClient = RedisClient;
exports.Multi = legacy.Multi;
exports.print = legacy.print;
exports.addCommand = legacy.addCommand;
exports.add_command = legacy.addCommand;
exports.RedisError = legacy.RedisError;
exports.ReplyError = legacy.ReplyError;
exports.ParserError = legacy.ParserError;
exports.AbortError = legacy.AbortError;
exports.AggregateError = legacy.AggregateError;
exports.debug_mode = false;

// Programs assign to it, and Keyrail reads its own.
Object.defineProperties(exports, {
  debug_mode: {
    get: () => legacy.debug_mode,
    set(isOn) {
      legacy.debug_mode = isOn;
    },
  },
});
