export interface Head {
  /**
   * The commit on GitHub that links point at. Absent when the files are another
   * repository's.
   */
  commit?: string;
  /** Whether the files are read from that commit, and not from the checkout. */
  isReadFromGit?: boolean;
}

/** The head of an event that is about this repository. */
export interface KnownHead extends Head {
  commit: string;
}

/** `reason` goes into the log, and `note` into the report. */
export type Base =
  | { kind: 'commit'; commit: string; reason: string; note?: string }
  /** Nothing came before, so everything is new. */
  | { kind: 'empty'; note: string }
  /** There is nothing to compare with, so the tree is only checked. */
  | { kind: 'none'; note?: string };

export interface Sides {
  head: Head;
  base: Base;
}

export function baseAt(commit: string, reason: string): Base {
  return { kind: 'commit', commit, reason };
}
