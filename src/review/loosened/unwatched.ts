// Finds the head's files that the base's configuration would read, and that the
// head's own configuration passes over.

import type { Config } from '../../model/config/settings.js';
import { listOf, quote } from '../../model/words.js';
import { readingOf } from '../../source/copies/content.js';
import type { CopiesPattern } from '../../source/copies/pattern.js';
import { textAmong } from '../../source/copies/selection.js';
import { listingOf } from '../../source/copies/series.js';
import { readTree } from '../../source/tree/read-tree.js';
import type { Store } from '../../store/store.js';
import {
  homeOf,
  patternsIn,
  type ProjectOptions,
  sourceOf,
  tryLoadConfig,
} from '../project.js';

const MOST_NAMED_FILES = 3;

/** The files that a configuration reads, each with how it is read. */
type WatchedFiles = Map<string, 'data' | 'text'>;

function watchedCopies(
  store: Store,
  config: Config,
  patterns: readonly CopiesPattern[],
): WatchedFiles {
  const files = patterns
    .flatMap((pattern) => [
      ...listingOf(store, pattern, config).series.values(),
    ])
    .flatMap((series) => series.files);
  const isConfiguredAsText = textAmong(files, config);

  const watched: WatchedFiles = new Map();
  for (const file of files) {
    const isText = isConfiguredAsText(file) || readingOf(file.path) === 'text';
    watched.set(file.path, isText ? 'text' : 'data');
  }
  return watched;
}

function watchedFiles(
  store: Store,
  config: Config,
  options: ProjectOptions,
  patterns: readonly CopiesPattern[],
): WatchedFiles {
  if (config.copies !== undefined) {
    return watchedCopies(store, config, patterns);
  }

  const { source, at } = sourceOf(config, options);
  const { declarations, faults } = readTree(store, source, config, at);
  const watched: WatchedFiles = new Map();
  for (const { file, content } of declarations) {
    watched.set(file, content.format === undefined ? 'text' : 'data');
  }
  for (const { file } of faults) watched.set(file, 'data');
  return watched;
}

/** The settings that choose the files, as a text that can be compared. */
function selectionOf(config: Config, options: ProjectOptions): string {
  const { copies, include, ignore, text, order } = config;
  return JSON.stringify([
    sourceOf(config, options),
    homeOf(config, options),
    copies,
    include,
    ignore,
    text,
    order,
  ]);
}

/** Such as "`a.json` is", or "`a.json` and `b.json` are". */
function filesWithVerb(files: readonly string[]): string {
  const names = listOf(files.map(quote), MOST_NAMED_FILES);
  return files.length === 1 ? `${names} is` : `${names} are`;
}

export function unwatchedBy(
  options: ProjectOptions,
  config: Config,
  head: Store,
  base: Store,
): string[] {
  const baseConfig = tryLoadConfig(base, options);
  if (!baseConfig) return [];
  if (selectionOf(baseConfig, options) === selectionOf(config, options)) {
    return [];
  }

  const patterns = patternsIn(config, options);
  const watched = watchedFiles(head, config, options, patterns);
  // A pattern that is taken off the list is reported elsewhere, as a whole.
  const isKept = ({ text }: CopiesPattern): boolean =>
    patterns.length === 0 || patterns.some((pattern) => pattern.text === text);
  const keptPatterns = patternsIn(baseConfig, options).filter(isKept);
  const watchedBefore = watchedFiles(head, baseConfig, options, keptPatterns);

  const unread: string[] = [];
  const unparsed: string[] = [];
  for (const [file, readingBefore] of watchedBefore) {
    const reading = watched.get(file);
    if (reading === undefined) unread.push(file);
    if (readingBefore === 'data' && reading === 'text') unparsed.push(file);
  }

  const loosened: string[] = [];
  if (unread.length > 0) {
    loosened.push(`${filesWithVerb(unread)} no longer read`);
  }
  if (unparsed.length > 0) {
    loosened.push(
      `${filesWithVerb(unparsed)} now read as text, and no longer as data`,
    );
  }
  return loosened;
}
