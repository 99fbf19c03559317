// Each command is a file whose `run` takes the flags and then the arguments
// that ../usage.ts declares, and gives the exit code. check.ts is the shortest.

export { run as bump } from './bump.js';
export { run as check } from './check.js';
export { run as comment } from './comment.js';
export { run as compat } from './compat.js';
export { run as compose } from './compose.js';
export { run as diff } from './diff.js';
export { run as explain } from './explain.js';
export { run as import } from './import.js';
export { run as init } from './init.js';
export { run as inspect } from './inspect.js';
export { run as lookup } from './lookup.js';
export { run as new } from './new.js';
export { run as port } from './port.js';
export { run as report } from './report.js';
export { run as tidy } from './tidy.js';
