// Finds the places that followed a release again in today's text. The file may
// have been edited in any way since.

import { align } from '../../model/text/align.js';
import { type Occurrence, textOf } from './editors/editor.js';
import {
  type FollowedPlace,
  type ReleaseDiff,
  maskVersions,
  versionsOnLine,
} from './release-diff.js';
import { isSameVersion } from './spelling.js';
import { majorAndMinor } from './version-text.js';

// How many characters before a version are used to recognize its place.
const CONTEXT_LENGTH = 24;
// Matches the `npm install ` of `npm install widget@`: all before the last
// word, if that word has three letters in a row.
const BEFORE_LAST_WORD = /^.*\s(?=\S*[a-z]{3}\S*$)/i;

/** A version in today's text. */
interface Candidate {
  line: string;
  /** The offset of the line in the text. */
  lineStart: number;
  /** Its offsets in the line. */
  occurrence: Occurrence;
}

function contextOf(line: string, { start }: Occurrence): string {
  return maskVersions(line.slice(0, start)).trimStart().slice(-CONTEXT_LENGTH);
}

/** What stood right before a place at the release, if it has any letter. */
function contextAtRelease(
  diff: ReleaseDiff,
  place: FollowedPlace,
): string | undefined {
  const line = diff.lines[place.line] ?? '';
  const occurrence = versionsOnLine(line, diff.version)[
    place.nth
  ] as Occurrence;
  const context = contextOf(line, occurrence).replace(BEFORE_LAST_WORD, '');
  return /[a-z]/i.test(context) ? context : undefined;
}

function saysVersion(
  { line, occurrence }: Candidate,
  version: string,
  { isShort }: FollowedPlace,
): boolean {
  const written = textOf(line, occurrence);
  return isShort
    ? written === majorAndMinor(version)
    : isSameVersion(written, version);
}

function referenceAt(
  { lineStart, occurrence }: Candidate,
  { isShort }: FollowedPlace,
): Occurrence {
  return {
    start: lineStart + occurrence.start,
    end: lineStart + occurrence.end,
    isReference: true,
    part: isShort ? 'minor' : undefined,
  };
}

/**
 * Where the places of a release are in today's text, as far as they still say
 * the release's version or the current version.
 */
export function relocate(
  diff: ReleaseDiff,
  text: string,
  current: string,
): Occurrence[] {
  const lines = text.split('\n');
  const lineEnds = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  const lineStarts = [0, ...lineEnds.map((end) => end + 1)];
  const indexesToday = align(
    diff.lines.map(maskVersions),
    lines.map(maskVersions),
  );
  const keptLines = new Set(indexesToday);
  const newLines = [...lines.keys()].filter((index) => !keptLines.has(index));

  function versionsAt(index: number): Candidate[] {
    const line = lines[index] ?? '';
    const lineStart = lineStarts[index] ?? 0;
    return versionsOnLine(line, current).map((occurrence) => ({
      line,
      lineStart,
      occurrence,
    }));
  }

  function candidatesFor(place: FollowedPlace): Candidate[] {
    const index = indexesToday[place.line] ?? -1;
    if (index >= 0) {
      return versionsAt(index).filter((_, nth) => nth === place.nth);
    }

    // The line was reworded or moved since the release. The place can still be
    // recognized by what stands right before the version.
    const context = contextAtRelease(diff, place);
    if (context === undefined) return [];
    return newLines
      .flatMap(versionsAt)
      .filter(({ line, occurrence }) =>
        contextOf(line, occurrence).endsWith(context),
      );
  }

  return diff.places.flatMap((place) =>
    candidatesFor(place)
      .filter(
        (candidate) =>
          saysVersion(candidate, diff.version, place) ||
          saysVersion(candidate, current, place),
      )
      .map((candidate) => referenceAt(candidate, place)),
  );
}
