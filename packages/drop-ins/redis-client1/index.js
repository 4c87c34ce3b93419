require('./lib/client');

const { createClient, createCluster } = require('./lib/engine').factories;

// Node finds the names for `import` in this very form.
module.exports = { ...require('keyrail/v4'), createClient, createCluster };
