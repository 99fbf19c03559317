// The head's files that the base's configuration would read, and that the
// head's own passes over.

import type { Config } from '../../model/config/settings.js';
import { listOf, quote } from '../../model/words.js';
import { readingOf } from '../../source/copies/content.js';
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

/** Each file that a configuration reads, and whether it is read as data. */
function watchedFiles(
  store: Store,
  config: Config,
  options: ProjectOptions,
  patterns = patternsIn(config, options),
): Map<string, boolean> {
  if (config.copies !== undefined) {
    const series = patterns.flatMap((pattern) => [
      ...listingOf(store, pattern, config).series.values(),
    ]);
    const files = series.flatMap((each) => each.files);
    const isText = textAmong(files, config);
    return new Map(
      files.map((file) => [
        file.path,
        !isText(file) && readingOf(file.path) !== 'text',
      ]),
    );
  }
  const { source, at } = sourceOf(config, options);
  const { declarations, faults } = readTree(store, source, config, at);
  return new Map([
    ...declarations.map(
      ({ file, content }) => [file, content.format !== undefined] as const,
    ),
    ...faults.map(({ file }) => [file, true] as const),
  ]);
}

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

export function unwatchedBy(
  options: ProjectOptions,
  config: Config,
  head: Store,
  base: Store,
): string[] {
  const earlier = tryLoadConfig(base, options);
  if (
    !earlier ||
    selectionOf(earlier, options) === selectionOf(config, options)
  ) {
    return [];
  }
  const watched = watchedFiles(head, config, options);
  // A pattern that leaves the list is named already, as a whole.
  const listed = patternsIn(config, options).map(({ text }) => text);
  const kept = patternsIn(earlier, options).filter(
    ({ text }) => listed.length === 0 || listed.includes(text),
  );
  const before = [...watchedFiles(head, earlier, options, kept)];
  const names = (files: [string, boolean][]): string =>
    listOf(
      files.map(([file]) => quote(file)),
      3,
    );
  const unread = before.filter(([file]) => !watched.has(file));
  const unparsed = before.filter(
    ([file, isData]) => isData && watched.get(file) === false,
  );
  return [
    ...(unread.length > 0
      ? [
          `${names(unread)} ${unread.length === 1 ? 'is' : 'are'} no longer read`,
        ]
      : []),
    ...(unparsed.length > 0
      ? [
          `${names(unparsed)} ${unparsed.length === 1 ? 'is' : 'are'} now read as text, and no longer as data`,
        ]
      : []),
  ];
}
