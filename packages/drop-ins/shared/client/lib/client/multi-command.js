const { classes, Engine } = require('../engine');

/** What `multi()` returns. Its methods are here to be patched, and Keyrail's do the work. */
class RedisClientMultiCommand extends Engine {
  /** Set while a named command, which `add` really adds, is shown to a tracer as a raw one. */
  static showing;

  addCommand(...params) {
    const shown = RedisClientMultiCommand.showing;
    RedisClientMultiCommand.showing = undefined;
    return shown?.args === params[0] ? shown.add() : super.addCommand(...params);
  }

  sendCommand(...params) {
    return this.addCommand(...params);
  }

  exec(asPipeline) {
    return super.exec(asPipeline);
  }

  execAsPipeline() {
    return super.execAsPipeline();
  }

  EXEC(asPipeline) {
    return this.exec(asPipeline);
  }

  execTyped(asPipeline) {
    return this.exec(asPipeline);
  }

  execAsPipelineTyped() {
    return this.execAsPipeline();
  }
}

const { addCommand } = RedisClientMultiCommand.prototype;

exports.isPatched = () => RedisClientMultiCommand.prototype.addCommand !== addCommand;

/** Adds a named command by way of `addCommand`, as the original does. */
exports.show = (batch, args, add) => {
  RedisClientMultiCommand.showing = { args, add };
  try {
    batch.addCommand(args);
  } finally {
    RedisClientMultiCommand.showing = undefined;
  }
};

exports.default = classes.batch = RedisClientMultiCommand;
Object.defineProperty(exports, '__esModule', { value: true });
