const { RESP_TYPES } = require('keyrail');

exports.RESP_TYPES = RESP_TYPES;
exports.PUSH_TYPE_MAPPING = { [RESP_TYPES.BLOB_STRING]: Buffer };
