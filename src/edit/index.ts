// Loaded on demand, since editing YAML takes a parser that reading it does not.
export { importCopies } from './import/import.js';
export { init } from './init/init.js';
export { planNewVersion } from './new-version.js';
export { planTidy } from './tidy/tidy.js';
export { planNewCopy } from './new-copy.js';
export { lastChange } from './init/last-change.js';
