export { run as check } from './check.js';
export { run as compose } from './compose.js';
export { run as diff } from './diff.js';
export { run as bump } from './bump.js';
