import type { CopiesEntry } from './settings.js';

// `{ path: docs, version: next }`, with or without quotes around the values.
const WORKING_COPY =
  /^\{\s*path:\s*(["']?)(?<path>.+?)\1\s*,\s*version:\s*(["']?)(?<version>.+?)\3\s*\}$/;

/**
 * Reads one line of the action's `copies` input, or one value of `--copies`. It
 * is a pattern or a working copy, and may start with a dash as in a YAML list.
 */
export function readCopiesEntry(written: string): CopiesEntry {
  const text = written.trim().replace(/^- +/, '');
  const { path, version } = WORKING_COPY.exec(text)?.groups ?? {};
  return path && version ? { path, version } : text;
}
