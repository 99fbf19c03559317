// Sorts a store's files into series and versions by their paths alone. No file is read.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { ContentError, UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { withinTime } from '../../model/patterns.js';
import { quote } from '../../model/words.js';
import { parentOf } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import { type ResolvedFile, resolvedFiles } from './links.js';
import { type Match, matcherOf, wordValues } from './match.js';
import { type CopiesPattern, takesFolders, wordsOf } from './pattern.js';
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

export function emptySeries(store: Store, pattern: CopiesPattern, words: string): Series {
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

/** The version that a file really belongs to, when it is reached through a link that stands for a whole version. */
function aliasedVersion(
  { link, match, real }: CopyFile,
  matches: (path: string) => Match | undefined,
): string | undefined {
  const isInsideCopy = link && takesFolders(match.pattern) && matches(link.path);
  const original = link && !isInsideCopy ? matches(real) : undefined;
  const isSameSeries = original && wordsIn(original, match.pattern) === wordsIn(match, match.pattern);
  return isSameSeries && original.version !== match.version ? original.version : undefined;
}

function wordsIn(match: Match, pattern: CopiesPattern): string {
  const values = wordValues(match);
  return wordsOf(pattern)
    .map((word) => values.get(word))
    .join('/');
}

/** Lists one pattern's series, with the working copies that join it. */
export function listingOf(store: Store, pattern: CopiesPattern, config: Config): Listing {
  const scheme = schemeOf(config);
  const admitted = new Map<string, boolean>();
  const admits = (name: string): boolean => entryOf(admitted, name, () => scheme.read(name) !== undefined);
  const parts = [pattern, ...pattern.working];
  const matchers = parts.map((part) => matcherOf(part, admits));
  function matches(path: string): Match | undefined {
    for (const matcher of matchers) {
      const match = matcher(path);
      if (match) return match;
    }
    return undefined;
  }

  const paths: ResolvedFile[] = [];
  const files: CopyFile[] = [];
  for (const part of parts) {
    const found = filesOf(store, part);
    withinTime(
      {
        text: part.text,
        get place() {
          return part.place();
        },
      },
      () => {
        for (const file of found) {
          paths.push(file);
          const match = matches(file.path);
          if (match?.pattern === part && file.path !== config.file) files.push({ ...file, match });
        }
      },
    );
  }

  const isIgnored = ignoredAmong(files, config);
  const series = new Map<string, Series>();
  let last: { folder: string; words: string } | undefined;
  for (const file of files) {
    // The files of one folder are of one series, when the pattern takes folders.
    const folder = takesFolders(pattern) ? parentOf(file.path) : file.path;
    if (last?.folder !== folder) last = { folder, words: wordsIn(file.match, pattern) };
    const { words } = last;
    const own = entryOf(series, words, () => emptySeries(store, pattern, words));
    const original = file.link && aliasedVersion(file, matches);
    if (original !== undefined) own.aliases.set(file.match.version, original);
    else if (isIgnored(file)) own.ignored.push(file.path);
    else own.files.push(file);
  }
  for (const [words, { files: kept }] of series) if (kept.length === 0) series.delete(words);
  return { series, paths };
}

export function versionNames({ files }: Series): Set<string> {
  return new Set(files.map(({ match }) => match.version));
}
