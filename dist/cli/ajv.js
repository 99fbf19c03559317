module.exports = {
  get createAjv() {
    return require('../vendor/ajv/index.js').createAjv;
  },
};
