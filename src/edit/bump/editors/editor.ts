// An editor finds where one file format keeps the version. It only reports
// offsets, so a bump can change nothing but the version's own bytes.
//
// This file has the interface and the parts that editors are built from. The
// other files of the folder each read one general format. An editor for a
// single tool's file, such as pom.xml, is in that tool's file in ecosystems/.

import { ContentError } from '../../../model/errors.js';
import { lineAt } from '../../../model/value/lines.js';
import { quote } from '../../../model/words.js';

/** The offsets at which a version, or a part of a version, is written. */
export interface Occurrence {
  start: number;
  end: number;
  /**
   * Set when only a part is written here. For `1.2.3-rc.1`, the parts 0, 1 and
   * 2 are the single numbers, `minor` is `1.2`, `numbers` is `1.2.3`, and
   * `suffix` is `rc.1`.
   */
  part?: 0 | 1 | 2 | 'minor' | 'numbers' | 'suffix';
  /**
   * Set when the text only refers to our version, as a requirement does. It is
   * no mistake for a reference to name another version than the current one.
   */
  isReference?: boolean;
}

export interface Document {
  path: string;
  text: string;
  /**
   * The version before the bump. It shows where a version ends in free text
   * such as `1.2.3-alpine`.
   */
  current?: string;
}

/** Finds the version in one format. */
export interface Editor {
  /** Matches the paths of the files that have this format. */
  handles: RegExp;
  /** Throws a ContentError when the text does not parse. */
  find(document: Document): Occurrence[];
  /** The version at a JSON pointer, for the formats that have such places. */
  at?(document: Document, path: readonly string[]): Occurrence[];
}

// Matches ` "v1.2.3" `, with the groups ` "v` and `1.2.3`.
const WRAPPED_VERSION = /^([\s"']*[vV]?)(\d[\w.+!-]*)[\s"']*$/;
// Matches a text that ends in `"` or `"v`.
const ENDS_IN_OPENING_QUOTE = /["']\s*[vV]?$/;
// How many characters before a version are searched for its opening quote.
const QUOTE_DISTANCE = 16;
const PART_KEYS = ['major', 'minor', 'patch'] as const;

export function textOf(text: string, { start, end }: Occurrence): string {
  return text.slice(start, end);
}

/**
 * The version between two offsets, without the quotes, blanks and `v` around
 * it. The list is empty when the text there is no version.
 */
export function versionBetween(
  text: string,
  start: number,
  end: number,
): Occurrence[] {
  const match = WRAPPED_VERSION.exec(text.slice(start, end));
  if (!match) return [];

  const [, before = '', version = ''] = match;
  const versionStart = start + before.length;
  return [{ start: versionStart, end: versionStart + version.length }];
}

/** What `find` gives for the first place in which it finds anything. */
export function firstOf<T>(
  places: readonly T[],
  find: (place: T) => Occurrence[],
): Occurrence[] {
  return places.map(find).find((found) => found.length > 0) ?? [];
}

/**
 * The version at a path of some data. It is either one string, or the keys
 * `major`, `minor` and `patch` below the path.
 */
export function versionAt(
  path: readonly string[],
  scalarAt: (path: readonly string[]) => Occurrence[],
): Occurrence[] {
  const parts: Occurrence[] = [];
  for (const part of [0, 1, 2] as const) {
    for (const occurrence of scalarAt([...path, PART_KEYS[part]])) {
      parts.push({ ...occurrence, part });
    }
  }
  return parts.length === PART_KEYS.length ? parts : scalarAt(path);
}

/**
 * Some formats have several places for a version. The first place is ours, and
 * so is any other place that has the same text.
 */
export function agreeingWithFirst(
  text: string,
  occurrences: readonly Occurrence[],
): Occurrence[] {
  const [first] = occurrences;
  if (!first) return [];
  return occurrences.filter(
    (occurrence) =>
      occurrence.part !== undefined ||
      textOf(text, occurrence) === textOf(text, first),
  );
}

/**
 * In JSON and TOML a bare `1.2` is a number, and the file would no longer parse
 * with `1.2.1` in its place.
 */
export function requireQuotes(
  text: string,
  occurrences: Occurrence[],
): Occurrence[] {
  const isBare = ({ start, part }: Occurrence): boolean => {
    const before = text.slice(Math.max(0, start - QUOTE_DISTANCE), start);
    return part === undefined && !ENDS_IN_OPENING_QUOTE.test(before);
  };
  const bare = occurrences.find(isBare);
  if (!bare) return occurrences;

  const number = quote(textOf(text, bare));
  throw new ContentError(
    `${number} is a number, which cannot hold a version. ` +
      'Put it in quotes, or name another place with `#/pointer`.',
    lineAt(text, bare.start),
  );
}

/**
 * The versions in the first group of each match of a regular expression, in
 * which `^` and `$` stand for the ends of a line.
 */
export function versionsMatching(text: string, source: string): Occurrence[] {
  const matches = [...text.matchAll(new RegExp(source, 'dgm'))];
  return matches.flatMap(({ indices }) => {
    const group = indices?.[1];
    return group ? versionBetween(text, ...group) : [];
  });
}

/**
 * An editor for a file of code. It takes the versions that the first fitting
 * regular expression finds, as far as they agree.
 */
export function editorMatching(handles: RegExp, ...sources: string[]): Editor {
  return {
    handles,
    find({ text }) {
      const found = firstOf(sources, (source) =>
        versionsMatching(text, source),
      );
      return agreeingWithFirst(text, found);
    },
  };
}
