module.exports = {
  get fetch() {
    return require('./vendor/undici/index.js').fetch;
  },
  get ProxyAgent() {
    return require('./vendor/undici/index.js').ProxyAgent;
  },
};
