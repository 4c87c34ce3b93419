module.exports = require('./node_modules/@redis/client/dist/index.js');
