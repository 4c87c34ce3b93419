const { version } = require('../../../package.json');

exports.DEFAULT_RESP = version.startsWith('5.') ? 2 : 3;
