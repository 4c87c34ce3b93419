// What ties the classes that tracers patch to Keyrail's clients.
const { createDropIn } = require('keyrail/drop-in');
const { version } = require('../../package.json');

/** Filled in by the files that tracers patch, each under the kind of client that it stands for. */
exports.classes = {};

/** Sees each command while a tracer listens. lib/client/index.js fills it in. */
exports.observer = {};

exports.factories = createDropIn(version, exports.classes, exports.observer);
