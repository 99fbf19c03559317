import type { Value } from '../../model/value/value.js';

/** Edits of a data file that leave the rest of its text alone. Each gives nothing where it cannot be done. */
export interface Editing {
  remove: (text: string, path: readonly string[]) => string | undefined;
  /** Adds a key that is not there yet. */
  insert: (text: string, path: readonly string[], value: Value) => string | undefined;
  comments: (text: string) => string[];
}
