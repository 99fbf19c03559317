export { run as bump } from './bump.js';
export { run as check } from './check.js';
export { run as comment } from './comment.js';
export { run as compose } from './compose.js';
export { run as diff } from './diff.js';
export { run as explain } from './explain.js';
export { run as inspect } from './inspect.js';
export { run as lookup } from './lookup.js';
