// OpenTelemetry follows the named commands of node-redis 4 by patching these two.

/** Gives the executor back, or the one that a tracer has put in its place. */
exports.attachCommands = (config) => config.executor;

exports.transformCommandArguments = (call) => ({ args: call.args });
