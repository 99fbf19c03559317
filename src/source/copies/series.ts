// Sorts a store's files into series and versions by their paths alone. No file
// is read.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { ContentError, UsageError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { liesIn } from '../../model/paths.js';
import { withinTime } from '../../model/patterns.js';
import { quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import { type ResolvedFile, resolvedFiles } from './links.js';
import { type Match, matcherOf, type PathMatcher } from './match.js';
import { type CopiesPattern, takesFolders } from './pattern.js';
import { ignoredAmong } from './selection.js';

export interface CopyFile extends ResolvedFile {
  match: Match;
}

/**
 * The versions of one thing. Under `apis/{name}/{version}/`, all copies with
 * the same `{name}` are one series.
 */
export interface Series {
  store: Store;
  pattern: CopiesPattern;
  /** The texts of the pattern's words, joined by `/`. */
  words: string;
  files: CopyFile[];
  /** The files that the configuration passes over. */
  ignored: string[];
  /** The versions that only link to another, such as `latest` to `2.1`. */
  aliases: Map<string, string>;
}

export interface Listing {
  /** By `Series.words`. */
  series: Map<string, Series>;
  /** All that lies under the pattern's folder, matched or not. */
  paths: ResolvedFile[];
}

export function emptySeries(
  store: Store,
  pattern: CopiesPattern,
  words: string,
): Series {
  return { store, pattern, words, files: [], ignored: [], aliases: new Map() };
}

function filesOf(store: Store, pattern: CopiesPattern): ResolvedFile[] {
  try {
    return resolvedFiles(store, pattern.folder);
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    throw new UsageError(
      `The pattern ${quote(pattern.text)} cannot be read. ${error.message}`,
      pattern.place(),
    );
  }
}

/** All that lies under the folders of a pattern and its working copies. */
export function filesInPatternFolders(
  store: Store,
  pattern: CopiesPattern,
): ResolvedFile[] {
  const parts = [pattern, ...pattern.working];
  const folders = parts.map(({ folder }) => folder);
  // No folder is listed twice, or when a folder around it is listed.
  const outermost = parts.filter(({ folder }, index) => {
    const isRepeated = folders.indexOf(folder) < index;
    const isNested = folders.some(
      (other) => other !== folder && liesIn(folder, other),
    );
    return !isRepeated && !isNested;
  });
  return outermost.flatMap((part) => filesOf(store, part));
}

/** Matches a path against a pattern, and then against its working copies. */
export function copyMatcher(
  pattern: CopiesPattern,
  config: Config,
): PathMatcher {
  const scheme = schemeOf(config);
  const answers = new Map<string, boolean>();
  const isVersion = (name: string): boolean =>
    getOrCreate(answers, name, () => scheme.read(name) !== undefined);
  const matchers = [pattern, ...pattern.working].map((part) =>
    matcherOf(part, isVersion),
  );

  return (path) => {
    if (path === config.file) return undefined;
    for (const matcher of matchers) {
      const match = matcher(path);
      if (match) return match;
    }
    return undefined;
  };
}

/**
 * The version that a file really belongs to, when it is reached through a link
 * that stands for a whole version.
 */
function aliasedVersion(
  { link, match, real }: CopyFile,
  matches: PathMatcher,
): string | undefined {
  if (!link) return undefined;
  const isLinkInsideCopy = takesFolders(match.pattern) && matches(link.path);
  if (isLinkInsideCopy) return undefined;

  const original = matches(real);
  if (!original || original.words !== match.words) return undefined;
  return original.version === match.version ? undefined : original.version;
}

function matchingFiles(
  pattern: CopiesPattern,
  paths: readonly ResolvedFile[],
  matches: PathMatcher,
): CopyFile[] {
  const blamedIfSlow = {
    text: pattern.text,
    get place() {
      return pattern.place();
    },
  };
  return withinTime(blamedIfSlow, () => {
    const files: CopyFile[] = [];
    for (const { path, real, mode, id, link } of paths) {
      const match = matches(path);
      if (match) files.push({ path, real, mode, id, link, match });
    }
    return files;
  });
}

/**
 * Lists the series of one pattern and its working copies. Given `paths`, it
 * looks only among those files.
 */
export function listingOf(
  store: Store,
  pattern: CopiesPattern,
  config: Config,
  paths = filesInPatternFolders(store, pattern),
): Listing {
  const matches = copyMatcher(pattern, config);
  const files = matchingFiles(pattern, paths, matches);
  const isIgnored = ignoredAmong(files, config);

  const byWords = new Map<string, Series>();
  for (const file of files) {
    const { version, words } = file.match;
    const series = getOrCreate(byWords, words, () =>
      emptySeries(store, pattern, words),
    );
    const original = aliasedVersion(file, matches);
    if (original !== undefined) series.aliases.set(version, original);
    else if (isIgnored(file)) series.ignored.push(file.path);
    else series.files.push(file);
  }

  for (const [words, series] of byWords) {
    if (series.files.length === 0) byWords.delete(words);
  }
  return { series: byWords, paths };
}

export function versionNames({ files }: Series): Set<string> {
  return new Set(files.map(({ match }) => match.version));
}
