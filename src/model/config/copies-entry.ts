import type { CopiesEntry } from './settings.js';

/**
 * A line of the input or a value of the flag: a pattern, or a working copy as
 * the configuration writes it.
 */
export function readCopiesEntry(written: string): CopiesEntry {
  const text = written.trim().replace(/^- +/, '');
  const fields =
    /^\{\s*path:\s*(["']?)(.+?)\1\s*,\s*version:\s*(["']?)(.+?)\3\s*\}$/.exec(
      text,
    );
  return fields ? { path: fields[2] ?? '', version: fields[4] ?? '' } : text;
}
