import type { Store } from '../../../store/store.js';
import type { Edit } from '../../write-files.js';
import type { Document, Editor, Occurrence } from '../editors/editor.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';

/** The bump that is being planned. */
export interface BumpContext {
  store: Store;
  /** The files whose own version is bumped, such as `package.json`. */
  files: string[];
  /** The version before the bump. */
  current: string;
  /** The version after the bump. */
  version: string;
  /** An ecosystem may add to the notices and to the warnings. */
  notices: string[];
  warnings: string[];
}

/** What we know about the versions of one package manager or build tool. */
export interface Ecosystem {
  /**
   * The files of a project's folder that may hold its version, the likeliest
   * first. They need not exist.
   */
  versionFiles?(store: Store, folder: string): string[];
  /** The editors of its own formats. JSON, YAML and TOML need none. */
  editors?: Editor[];
  /** How a version must be written, if the place belongs to this ecosystem. */
  spellingAt?(document: Document, occurrence: Occurrence): Spelling | undefined;
  /**
   * The manifests of the other packages in the workspace of `file` that have
   * the current version, and so are released with it.
   */
  members?(store: Store, file: string, current: string): string[];
  /** The places that must follow, or the build breaks, as in a lock file. */
  dependents?(bump: BumpContext): Target[];
  /** The edits that are worked out from the edited files, as a checksum is. */
  finalEdits?(bump: BumpContext, edited: Store): Edit[];
}

/** The text that stands before a version on its line. */
export function lineBefore({ text }: Document, { start }: Occurrence): string {
  return text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
}

/** A target for a file that may refer to our version. */
export function dependentTarget(
  file: string,
  reason: string,
  find: (text: string) => Occurrence[],
): Target {
  return {
    file,
    reason,
    optional: true,
    find: ({ text }) =>
      find(text).map((occurrence) => ({ ...occurrence, isReference: true })),
  };
}
