// Gives each file of a series the name of its attribute. Files of different
// versions are compared when they get the same name, as `v1/user.json` and
// `v2/user.yaml` both get `user`.

import { getOrCreate, groupBy } from '../../model/maps.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import { baseName } from '../../store/paths.js';
import { isWildcard, type Match } from './match.js';
import type { CopyFile, Series } from './series.js';

const PLACEHOLDER = '{version}';
const PLACEHOLDER_WITH_PREFIX = /(?:[-._ ]?(?:v|version[-_]?)?\{version\})/gi;

/** A file with the name that it has so far. */
interface NamedFile {
  series: Series;
  file: CopyFile;
  version: string;
  name: string;
}

/**
 * A file's path within its copy. This is the file's name and each folder that a
 * wildcard matched. The other folders only say where the copy is.
 */
export function innerPath({ pattern, pieces }: Match): string {
  // Under a pattern such as `docs/{version}/`, that is all of the last piece.
  const firstWildcard = pattern.tokens.find(isWildcard);
  if (firstWildcard?.kind === 'rest') return pieces.at(-1) ?? '';

  const steps: string[] = [];
  let step = '';
  let hasWildcard = false;
  for (const [index, token] of pattern.tokens.entries()) {
    const parts = (pieces[index] ?? '').split('/');
    for (const [partIndex, part] of parts.entries()) {
      const followsSlash = partIndex > 0;
      if (followsSlash) {
        if (hasWildcard) steps.push(step);
        step = '';
        hasWildcard = false;
      }
      step += part;
      if (isWildcard(token) && part !== '') hasWildcard = true;
    }
  }
  return [...steps, step].join('/');
}

function withPlaceholders(match: Match): Match {
  const pieces = match.pieces.map((piece, index) =>
    match.pattern.tokens[index]?.kind === 'version' ? PLACEHOLDER : piece,
  );
  return { ...match, pieces };
}

/**
 * `order.v{version}.json` becomes `order.json`. A name that is only a version,
 * such as `v{version}.json`, gets `fallback` in its place.
 */
function withoutPlaceholders(path: string, fallback: string): string {
  const steps = path.split('/').map((step) => {
    if (!step.includes(PLACEHOLDER)) return step;
    const rest = step.replace(PLACEHOLDER_WITH_PREFIX, '');
    const isOnlyEnding = rest.startsWith('.') && !step.startsWith('.');
    if (rest === '' || isOnlyEnding) return fallback + rest;
    return rest.replace(/^[-_ ]/, '');
  });
  return steps.join('/');
}

/**
 * The match to name a file after. A working copy that is a single file is the
 * same attribute as the pattern's file, whatever the working copy is called.
 */
function matchToNameAfter({ match }: CopyFile, series: Series): Match {
  const isWorkingCopy = match.pattern !== series.pattern;
  if (!isWorkingCopy || match.pattern.tokens.some(isWildcard)) return match;
  const released = series.files.find(
    (file) => file.match.pattern === series.pattern,
  );
  return released?.match ?? match;
}

/**
 * A file's path within its copy, without the version that the pattern found.
 */
function nameFromPattern(file: CopyFile, series: Series): string {
  const path = innerPath(withPlaceholders(matchToNameAfter(file, series)));
  const fallback =
    baseName(series.words) || baseName(series.pattern.folder) || 'document';
  return withoutPlaceholders(path, fallback).normalize();
}

function keyOf(version: string, name: string): string {
  return `${version}/${name}`;
}

/** The names that more than one version has. */
function sharedNames(files: readonly NamedFile[]): Set<string> {
  const firstVersions = new Map<string, string>();
  const shared = new Set<string>();
  for (const { name, version } of files) {
    const firstVersion = getOrCreate(firstVersions, name, () => version);
    if (firstVersion !== version) shared.add(name);
  }
  return shared;
}

/**
 * Takes a version's own number out of its files' names, so that
 * `order.1.0.json` is compared with `order.1.1.json`. A name is kept when
 * another version has that name too, as with `upgrade-to-2.0.md`. It is also
 * kept when no other version has the shortened name.
 */
function dropOwnVersions(files: readonly NamedFile[]): NamedFile[] {
  const sharedBefore = sharedNames(files);
  const taken = new Set(files.map(({ version, name }) => keyOf(version, name)));
  const replacers = new Map<string, OwnName>();

  const shortened = files.map((file) => {
    const { version, name } = file;
    if (sharedBefore.has(name)) return file;
    const replacer = getOrCreate(replacers, version, () =>
      ownName(version, PLACEHOLDER),
    );
    const shortName = withoutPlaceholders(replacer.replace(name), PLACEHOLDER);
    if (taken.has(keyOf(version, shortName))) return file;
    return { ...file, name: shortName };
  });

  const sharedAfter = sharedNames(shortened);
  return shortened.map((file, index) =>
    sharedAfter.has(file.name) ? file : (files[index] as NamedFile),
  );
}

/** As in a tree, data is named without its ending, and text with its ending. */
function stemOf(name: string): string {
  return formatOf(name) ? name.slice(0, -endingOf(name).length) : name;
}

/**
 * The stems that would stand for two files of one version, as `user` would for
 * `user.json` and `user.yaml`.
 */
function clashingStems(files: readonly NamedFile[]): string[] {
  const firstNames = new Map<string, string>();
  const stems: string[] = [];
  for (const { version, name } of files) {
    const stem = stemOf(name);
    const firstName = getOrCreate(firstNames, keyOf(version, stem), () => name);
    if (firstName !== name) stems.push(stem);
  }
  return stems;
}

/**
 * Files of one version that still have the same name are named by their whole
 * paths. Otherwise a change to the second file would go unseen.
 */
function keepApart(files: readonly NamedFile[]): NamedFile[] {
  const pathsByName = new Map<string, Set<string>>();
  for (const { version, name, file } of files) {
    const key = keyOf(version, name);
    getOrCreate(pathsByName, key, () => new Set<string>()).add(file.path);
  }
  return files.map((named) => {
    const paths = pathsByName.get(keyOf(named.version, named.name));
    return paths?.size === 1 ? named : { ...named, name: named.file.path };
  });
}

/**
 * Names the files of all sides of a comparison together, so that a file has the
 * same name on each side.
 */
export function attributeNames(
  sides: readonly Series[],
): Map<CopyFile, string> {
  const namedByPattern = sides.flatMap((series) =>
    series.files.map((file) => ({
      series,
      file,
      version: file.match.version,
      name: nameFromPattern(file, series),
    })),
  );
  const shortened = dropOwnVersions(namedByPattern);
  const bySide = [...groupBy(shortened, ({ series }) => series).values()];
  const clashing = new Set(bySide.flatMap(clashingStems));

  function dropEnding(named: NamedFile): NamedFile {
    const stem = stemOf(named.name);
    return clashing.has(stem) ? named : { ...named, name: stem };
  }

  const names = new Map<CopyFile, string>();
  for (const side of bySide) {
    for (const { file, name } of keepApart(side.map(dropEnding))) {
      names.set(file, name);
    }
  }
  return names;
}
