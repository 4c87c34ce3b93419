module.exports = require('keyrail/legacy');
