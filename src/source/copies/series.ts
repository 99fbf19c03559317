// Sorts a store's files into series and versions by their paths alone. No file
// is read.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { ContentError, UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { liesIn } from '../../model/paths.js';
import { withinTime } from '../../model/patterns.js';
import { quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import { type ResolvedFile, resolvedFiles } from './links.js';
import { type Match, matcherOf } from './match.js';
import { type CopiesPattern, takesFolders } from './pattern.js';
import { ignoredAmong } from './selection.js';

export interface CopyFile extends ResolvedFile {
  match: Match;
}

/** The copies that have the same text for each word of a pattern. */
export interface Series {
  store: Store;
  pattern: CopiesPattern;
  /** The texts of the pattern's words, joined by `/`. */
  words: string;
  files: CopyFile[];
  /** The files that the configuration passes over. */
  ignored: string[];
  /** Each name that is a link to another version, with that version. */
  aliases: Map<string, string>;
}

export interface Listing {
  /** By their words. */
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
export function filesNear(
  store: Store,
  pattern: CopiesPattern,
): ResolvedFile[] {
  const parts = [pattern, ...pattern.working];
  const isInner = ({ folder }: CopiesPattern, at: number): boolean =>
    parts.some(
      (other, otherAt) =>
        liesIn(folder, other.folder) &&
        (folder !== other.folder || otherAt < at),
    );
  return parts
    .filter((part, at) => !isInner(part, at))
    .flatMap((part) => filesOf(store, part));
}

/** Matches a path against a pattern, and then against its working copies. */
export function copyMatcher(
  pattern: CopiesPattern,
  config: Config,
): (path: string) => Match | undefined {
  const scheme = schemeOf(config);
  const admitted = new Map<string, boolean>();
  const admits = (name: string): boolean =>
    entryOf(admitted, name, () => scheme.read(name) !== undefined);
  const matchers = [pattern, ...pattern.working].map((part) =>
    matcherOf(part, admits),
  );
  return (path) => {
    for (const matcher of matchers) {
      const match = path === config.file ? undefined : matcher(path);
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
  matches: (path: string) => Match | undefined,
): string | undefined {
  if (!link || (takesFolders(match.pattern) && matches(link.path))) {
    return undefined;
  }
  const original = matches(real);
  return original?.words === match.words && original.version !== match.version
    ? original.version
    : undefined;
}

/**
 * Lists one pattern's series, with the working copies that join it. Given
 * `paths`, only among those.
 */
export function listingOf(
  store: Store,
  pattern: CopiesPattern,
  config: Config,
  paths = filesNear(store, pattern),
): Listing {
  const matches = copyMatcher(pattern, config);
  const files: CopyFile[] = [];
  const blamed = {
    text: pattern.text,
    get place() {
      return pattern.place();
    },
  };
  withinTime(blamed, () => {
    for (const { path, real, mode, id, link } of paths) {
      const match = matches(path);
      if (match) files.push({ path, real, mode, id, link, match });
    }
  });

  const isIgnored = ignoredAmong(files, config);
  const series = new Map<string, Series>();
  for (const file of files) {
    const own = entryOf(series, file.match.words, (words) =>
      emptySeries(store, pattern, words),
    );
    const original = aliasedVersion(file, matches);
    if (original !== undefined) own.aliases.set(file.match.version, original);
    else if (isIgnored(file)) own.ignored.push(file.path);
    else own.files.push(file);
  }
  for (const [words, { files: kept }] of series) {
    if (kept.length === 0) series.delete(words);
  }
  return { series, paths };
}

export function versionNames({ files }: Series): Set<string> {
  return new Set(files.map(({ match }) => match.version));
}
