// The library: all that a program can import from this package. Each export has
// its doc comment where it is declared, and docs/library.md is the manual.

export { BrokenTreeError, UsageError } from './model/errors.js';
export type { Finding, Place, Severity } from './model/findings.js';
export { type Composer, composer } from './library/legacy/composer.js';
export { VersionAttribute } from './library/legacy/version-attribute.js';
export { type Versiony, versiony } from './library/legacy/versiony.js';
export type { CopiesEntry, Settings } from './model/config/settings.js';
export type { Change, Difference, Impact } from './review/diff/change.js';
export type * from './review/inspect/types.js';
export { applyBump, planBump } from './library/bump.js';
export { listSeries, loadTree, treeFromObject } from './library/load.js';
export type * from './library/types.js';
export {
  type CompareOptions,
  type Compatibility,
  type CompatibilityChange,
  compareFiles,
} from './review/compare-files.js';
export type { Report } from './review/report.js';
export {
  ExactNumber,
  Tagged,
  type Value,
  type ValueObject,
} from './model/value/value.js';
