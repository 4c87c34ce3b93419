// What ties the classes that tracers patch to Keyrail's clients.
const { createDropIn } = require('keyrail/drop-in');
const { version } = require('../../package.json');

/**
 * Filled in by the files that tracers patch, each under the kind of client that it stands for.
 * @type {import('keyrail/drop-in').OriginalClasses}
 */
exports.classes = {};

/** Sees each command while a tracer listens. lib/client/index.js fills it in. */
exports.observer = /** @type {import('keyrail/drop-in').Observer} */ ({});

/**
 * What those classes extend. Keyrail's own class takes its place when the first client is made.
 * @type {new () => Record<string, (...params: unknown[]) => unknown>}
 */
exports.Engine = /** @type {never} */ (class {});

exports.factories = createDropIn(version, exports.classes, exports.observer);
