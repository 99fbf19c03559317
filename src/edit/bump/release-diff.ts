// Compares a file before and after a release, to find the places in it that
// followed the version. learn.ts then finds those places in today's text.

import { align, hunksOf } from '../../model/text/align.js';
import { type Occurrence, textOf } from './editors/editor.js';
import { anyVersions } from './editors/free-text.js';
import { isAbove, isSameVersion, namesPrerelease } from './spelling.js';
import { majorAndMinor, withVersion } from './version-text.js';

/** A place where a release wrote its version over the version before. */
export interface FollowedPlace {
  /** The index of the line. */
  line: number;
  /** Which of the versions on that line it is, counted from 0. */
  nth: number;
  /** Whether it has only the first two numbers, as in `1.2`. */
  isShort: boolean;
}

/** What one release did to one file. */
export interface ReleaseDiff {
  file: string;
  commit: string;
  /** The version that the release made. */
  version: string;
  /** The file as the release left it. */
  lines: string[];
  places: FollowedPlace[];
  /**
   * The indexes of the lines that got the version in place of something other
   * than the version before. That may be chance.
   */
  doubtful: number[];
  /** The indexes of the new lines that name the version. */
  added: number[];
}

interface Release {
  commit: string;
  /** The version before the release. */
  earlier: string;
  version: string;
}

export function versionsOnLine(line: string, current?: string): Occurrence[] {
  return anyVersions({ path: '', text: line, current });
}

/** Makes lines equal that differ only in their versions. */
export function maskVersions(line: string): string {
  return withVersion(line, versionsOnLine(line), () => '\0');
}

function hasFollowed(
  oldText: string,
  newText: string,
  { earlier, version }: Release,
): boolean {
  if (!isSameVersion(newText, version)) return false;
  if (isSameVersion(oldText, earlier)) return true;
  // During a prerelease, a README still names the last stable version.
  return namesPrerelease(earlier) && isAbove(newText, oldText);
}

function followedPlaces(
  oldLine: string,
  newLine: string,
  index: number,
  release: Release,
): FollowedPlace[] {
  const { earlier, version } = release;
  const oldVersions = versionsOnLine(oldLine, earlier);
  const newVersions = versionsOnLine(newLine, version);
  if (oldVersions.length !== newVersions.length) return [];

  const places: FollowedPlace[] = [];
  for (const [nth, occurrence] of newVersions.entries()) {
    const oldText = textOf(oldLine, oldVersions[nth] as Occurrence);
    const newText = textOf(newLine, occurrence);
    const isShort =
      oldText === majorAndMinor(earlier) &&
      newText === majorAndMinor(version) &&
      oldText !== newText;
    if (isShort || hasFollowed(oldText, newText, release)) {
      places.push({ line: index, nth, isShort });
    }
  }
  return places;
}

/** For each new line, the index of the old line that it comes from, or -1. */
function originsOf(newLines: string[], oldLines: string[]): Int32Array {
  const origins = align(newLines.map(maskVersions), oldLines.map(maskVersions));
  for (const hunk of hunksOf(origins, oldLines.length)) {
    // A hunk that keeps its length is taken to be edited line by line.
    const length = hunk.to - hunk.from;
    if (length !== hunk.otherTo - hunk.otherFrom) continue;
    for (let step = 0; step < length; step++) {
      origins[hunk.from + step] = hunk.otherFrom + step;
    }
  }
  return origins;
}

export function releaseDiffOf(
  file: string,
  [before, after]: [before: string, after: string],
  release: Release,
): ReleaseDiff {
  const { commit, version } = release;
  const oldLines = before.split('\n');
  const lines = after.split('\n');
  const origins = originsOf(lines, oldLines);

  const places: FollowedPlace[] = [];
  const doubtful: number[] = [];
  const added: number[] = [];
  for (const [index, line] of lines.entries()) {
    const oldLine = oldLines[origins[index] ?? -1];
    if (oldLine === line) continue;
    if (oldLine === undefined) {
      if (line.includes(version)) added.push(index);
      continue;
    }

    const followed = followedPlaces(oldLine, line, index, release);
    places.push(...followed);
    const gainedVersion = line.includes(version) && !oldLine.includes(version);
    if (gainedVersion && followed.length === 0) doubtful.push(index);
  }
  return { file, commit, version, lines, places, doubtful, added };
}
