// This folder has everything that writes files. Most commands first plan their
// edits as plain data, and write-files.ts then writes all of them or none.
//
// compose/, import/, init/, tidy/ and bump/ each serve one command. `new` is in
// new-version.ts for a tree and in new-copy.ts for copies, and `port` is in
// port.ts.

export { importCopies } from './import/import.js';
export { init } from './init/init.js';
export { lastChange } from './init/last-change.js';
export { planNewCopy } from './new-copy.js';
export { planNewVersion } from './new-version.js';
export { planTidy } from './tidy/tidy.js';
