import type { Level } from '../model/version/level.js';
import type { Declaration } from './declaration.js';

/** Where a file belongs. */
export interface Located {
  version: string;
  attribute: string;
}

/**
 * How the versions of one series lie in the repository: from a path to a
 * version and an attribute, and back.
 */
export interface Layout {
  /**
   * In a tree, the version is the level that the file is declared at. Nothing
   * for a file that is no part of it.
   */
  locate(path: string): Located | undefined;
  /** Where a version's own files lie, or would lie. A folder ends in `/`. */
  placeOf(version: Level): string;
  /** Where a version has, or would have, its own namesake of a declaration. */
  pathOf(version: Level, like: Declaration): string;
}
