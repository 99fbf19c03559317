import type { Path } from './value.js';

/**
 * Where the parts of a document are written. A key's part starts at the key.
 */
export interface Outline {
  line: number;
  parts?: Map<string, Outline>;
  /** For a scalar: the offsets of its text. */
  span?: [start: number, end: number];
  /** For a YAML scalar: whether quotes, a block or a tag say what it is. */
  isQuotedOrTagged?: boolean;
}

/** The line of a path, or of as much of it as is written. */
export function lineIn(outline: Outline, path: Path): number {
  let found = outline;
  for (const step of path) {
    const part = found.parts?.get(String(step));
    if (!part) break;
    found = part;
  }
  return found.line;
}

export function partAt(outline: Outline, path: Path): Outline | undefined {
  let part: Outline | undefined = outline;
  for (const step of path) part = part?.parts?.get(String(step));
  return part;
}
