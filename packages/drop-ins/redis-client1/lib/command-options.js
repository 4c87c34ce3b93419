exports.commandOptions = require('keyrail/v4').commandOptions;
