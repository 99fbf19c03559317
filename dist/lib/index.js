module.exports = require('../core/index.js').library;
