const { defineScript } = require('keyrail');

exports.defineScript = defineScript;
exports.scriptSha1 = (script) => defineScript({ SCRIPT: script }).SHA1;
