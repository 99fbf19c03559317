import { ContentError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { lineAt } from '../../../model/value/lines.js';

/** Where a version, or one number of it, is written. */
export interface Spot {
  start: number;
  end: number;
  /**
   * Set where it holds only one of the three numbers, the first two, all three,
   * or what follows them.
   */
  part?: 0 | 1 | 2 | 'minor' | 'numbers' | 'suffix';
  /**
   * Set where it only refers to our version, as a requirement does, so that it
   * may say any other.
   */
  isReference?: boolean;
}

export interface Document {
  path: string;
  text: string;
  /**
   * The version that is being left, which tells `1.2.3` from the `-alpine`
   * after it.
   */
  current?: string;
}

/**
 * Finds the version in one format. It only points; so nothing but the version's
 * own bytes can change.
 */
export interface Editor {
  handles: RegExp;
  /** Throws a ContentError when the text does not parse. */
  find(document: Document): Spot[];
  /** The version at a JSON pointer, for the formats that have such places. */
  at?(document: Document, path: readonly string[]): Spot[];
}

/**
 * The version between two offsets, without the quotes, blanks and `v` around
 * it. None when it is something else.
 */
export function spotIn(text: string, start: number, end: number): Spot[] {
  const [, before, version] =
    /^([\s"']*[vV]?)(\d[\w.+!-]*)[\s"']*$/.exec(text.slice(start, end)) ?? [];
  if (before === undefined || version === undefined) return [];
  return [
    {
      start: start + before.length,
      end: start + before.length + version.length,
    },
  ];
}

/** The spots of the first place that has any. */
export function firstOf<T>(
  places: readonly T[],
  find: (place: T) => Spot[],
): Spot[] {
  return places.map(find).find((spots) => spots.length > 0) ?? [];
}

const PART_KEYS = ['major', 'minor', 'patch'] as const;

/**
 * A version in one string, or in the keys `major`, `minor` and `patch` below
 * it.
 */
export function versionAt(
  path: readonly string[],
  scalar: (path: readonly string[]) => Spot[],
): Spot[] {
  const parts = ([0, 1, 2] as const).flatMap((part) =>
    scalar([...path, PART_KEYS[part]]).map((spot) => ({ ...spot, part })),
  );
  return parts.length === 3 ? parts : scalar(path);
}

/**
 * Of several places that a format has, the first, and those that say the same.
 */
export function agreeing(text: string, spots: readonly Spot[]): Spot[] {
  const [first] = spots.map(({ start, end }) => text.slice(start, end));
  return spots.filter(
    ({ start, end, part }) =>
      part !== undefined || text.slice(start, end) === first,
  );
}

/**
 * For the formats in which a version without quotes is a number, and the next
 * one would not parse.
 */
export function quoted(text: string, spots: Spot[]): Spot[] {
  const bare = spots.find(
    ({ start, part }) =>
      part === undefined &&
      !/["']\s*[vV]?$/.test(text.slice(Math.max(0, start - 16), start)),
  );
  if (!bare) return spots;
  const problem = `${quote(text.slice(bare.start, bare.end))} is a number, which cannot hold a version.`;
  throw new ContentError(
    `${problem} Put it in quotes, or name another place with \`#/pointer\`.`,
    lineAt(text, bare.start),
  );
}

export function textOf(text: string, { start, end }: Spot): string {
  return text.slice(start, end);
}

/**
 * The versions in the first group of each match. `^` and `$` stand for a line's
 * ends.
 */
export function spotsMatching(text: string, source: string): Spot[] {
  return [...text.matchAll(new RegExp(source, 'dgm'))].flatMap(({ indices }) =>
    spotIn(text, ...(indices?.[1] ?? [0, 0])),
  );
}

/**
 * For a file of code: the matches of the first expression that has any, as far
 * as they agree.
 */
export function editorMatching(handles: RegExp, ...sources: string[]): Editor {
  return {
    handles,
    find: ({ text }) =>
      agreeing(
        text,
        firstOf(sources, (source) => spotsMatching(text, source)),
      ),
  };
}
