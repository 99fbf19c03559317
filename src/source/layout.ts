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
   * In a tree, the version is the level that the file is declared at. The
   * result is undefined for a file that belongs to no version.
   */
  locate(path: string): Located | undefined;
  /** Where a version's own files lie, or would lie. A folder ends in `/`. */
  placeOf(version: Level): string;
  /**
   * The path at which a version has, or would have, its own file for the
   * attribute that `like` declares.
   */
  pathOf(version: Level, like: Declaration): string;
}
