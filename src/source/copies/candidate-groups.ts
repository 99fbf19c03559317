// Sorts paths into groups by the pattern that each path suggests, and tells
// which groups look like copies of one thing.

import { getOrCreate } from '../../model/maps.js';
import { CENTRAL_FOLDER, SCHEMA_FOLDER } from './folder-names.js';
import { type Guess, guessFrom, movingGuessFrom } from './guesses.js';

/** The files that one pattern without a `{name}` would match. */
export interface Group {
  /** As in `Guess`. */
  steps: string[];
  /** As in `Guess`. It is absent when the versions are folders. */
  stem?: string;
  /** The path of one of its files. */
  sample: string;
  /** For each `Guess.inner`, the versions that have such a file. */
  versionsByFile: Map<string, Set<string>>;
  versions: Set<string>;
  fileCount: number;
}

// Any numbered folder may have a front page, or a picture in some size.
const FRONT_PAGE_OR_PICTURE =
  /^(?:readme|index)\.(?:mdx?|html)$|\.(?:png|svg|jpe?g|gif|ico|webp)$/i;
const STATUS_CODE_OR_YEAR = /^(?:[45]|19|20)\d\d$/;
const PREFIXED_VERSION = /(?:v|(?:version|draft)[-_]?)\{version\}/i;

export function groupsIn(paths: readonly string[]): Group[] {
  const groups = new Map<string, Group>();
  function add({ steps, stem, version, inner }: Guess, path: string): void {
    const group = getOrCreate(groups, steps.join('/'), (): Group => ({
      steps,
      stem,
      sample: path,
      versionsByFile: new Map(),
      versions: new Set(),
      fileCount: 0,
    }));
    getOrCreate(group.versionsByFile, inner, () => new Set<string>()).add(
      version,
    );
    group.versions.add(version);
    group.fileCount++;
  }

  const unnumbered: string[] = [];
  for (const path of paths) {
    const guess = guessFrom(path);
    if (guess) add(guess, path);
    else unnumbered.push(path);
  }
  // A folder such as `draft` is a version only beside numbered folders.
  for (const path of unnumbered) {
    const guess = movingGuessFrom(path);
    if (guess && groups.has(guess.steps.join('/'))) add(guess, path);
  }
  return [...groups.values()];
}

export function totalFiles(groups: readonly Group[]): number {
  return groups.reduce((sum, { fileCount }) => sum + fileCount, 0);
}

/** How many of a group's files are in another version too, by their names. */
export function sharedFileCount({ versionsByFile }: Group): number {
  let count = 0;
  for (const versions of versionsByFile.values()) {
    if (versions.size > 1) count += versions.size;
  }
  return count;
}

/** Whether the versions are whole numbers with nothing like `v` before them. */
export function hasBareNumbers({ versions, steps }: Group): boolean {
  if (steps.some((step) => PREFIXED_VERSION.test(step))) return false;
  return [...versions].every((version) => /^\d+$/.test(version));
}

/**
 * A year, a status code or a chapter is a bare number too. So numbered folders
 * count as copies only when at least half of their files recur.
 */
function areNumberedCopies(group: Group): boolean {
  const { versions, versionsByFile, fileCount } = group;
  const areCodesOrYears = [...versions].every((version) =>
    STATUS_CODE_OR_YEAR.test(version),
  );
  const sharesRealFiles = [...versionsByFile].some(
    ([file, { size }]) => size > 1 && !FRONT_PAGE_OR_PICTURE.test(file),
  );
  return (
    !areCodesOrYears &&
    sharesRealFiles &&
    sharedFileCount(group) >= fileCount / 2
  );
}

export function looksLikeCopies(group: Group): boolean {
  const areFolders = group.stem === undefined;
  const isBare = hasBareNumbers(group);
  if (group.versions.size > 1) {
    if (isBare) return areFolders && areNumberedCopies(group);
    return areFolders || sharedFileCount(group) > 0;
  }

  // A single version counts only in a telling place, such as `schemas/v1/`.
  if (!areFolders || isBare) return false;
  // The steps end in the version's folder and an empty step.
  const parent = group.steps.at(-3) ?? '';
  return SCHEMA_FOLDER.test(parent) || CENTRAL_FOLDER.test(parent);
}
