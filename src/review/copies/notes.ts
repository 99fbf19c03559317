import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { withinTime } from '../../model/patterns.js';
import { listOf, plural, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { orderedVersions } from '../../source/copies/compose.js';
import { matcherOf } from '../../source/copies/match.js';
import {
  type CopiesPattern,
  takesFolders,
} from '../../source/copies/pattern.js';
import { type Series, versionNames } from '../../source/copies/series.js';
import type { Difference } from '../diff/change.js';
import { touchedCopies } from '../rules/affected.js';
import type { Pairing } from './pairing.js';

const MOST_NAMED_FOLDERS = 5;
const MOST_NAMED_FILES = 3;

/** Such as "24 versions, 1.4 to 2.21", or "9 versions in 3 series". */
export function describeSeries(all: readonly Series[], config: Config): string {
  let count = 0;
  for (const series of all) count += versionNames(series).size;
  const versions = plural(count, 'version');

  const [only] = all;
  if (!only || all.length > 1) {
    return `${versions} in ${plural(all.length, 'series', 'series')}`;
  }
  const names = orderedVersions(only, config).map(({ key }) => quote(key));
  const range =
    names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join();
  return `${versions}, ${range}`;
}

/** A note for each pattern that the change starts to watch. */
export function adoptionNotes(
  { adopted, pairs }: Pairing,
  config: Config,
): string[] {
  return adopted.map((pattern) => {
    const matched = pairs
      .map(({ head }) => head.series)
      .filter(
        (series) => series.pattern === pattern && series.files.length > 0,
      );
    const description = describeSeries(matched, config);
    return `${quote(pattern.text)} is now watched: ${description}.`;
  });
}

/**
 * The folders that lie where a version would and start with a digit or `v` and
 * a digit, but that are neither spelled as a version nor listed under `order`.
 */
export function strayVersions(
  pattern: CopiesPattern,
  paths: readonly string[],
  config: Config,
): string[] {
  if (!takesFolders(pattern)) return [];
  const scheme = schemeOf(config);
  const matches = matcherOf(pattern, (name) => /^v?\d/i.test(name));
  const names = withinTime({ text: pattern.text }, () =>
    paths.flatMap((path) => matches(path)?.version ?? []),
  );
  return [...new Set(names)].filter((name) => !scheme.read(name));
}

export function strayNotes(
  patterns: readonly CopiesPattern[],
  paths: readonly string[],
  config: Config,
): string[] {
  const names = patterns.flatMap((pattern) =>
    strayVersions(pattern, paths, config),
  );
  if (names.length === 0) return [];
  const folders = listOf(names.map(quote), MOST_NAMED_FOLDERS);
  return [
    `Not read, since the name is not spelled like a version: ${folders}. ` +
      'List such a name under `order` to have it read.',
  ];
}

/**
 * A note on the data files that were only reformatted. Git shows them as
 * edited, so a reader would wonder why they are not among the changes.
 */
export function reformattedNotes(
  base: Composition,
  head: Composition,
  { changes, versions }: Difference,
): string[] {
  const changedFiles = new Set(changes.map(({ file }) => file));
  const isReformatted = ({ file, level, content }: Layer): boolean =>
    !changedFiles.has(file) &&
    !versions.added.includes(level.key) &&
    content.format !== undefined;
  const reformatted = touchedCopies(base, head).inHead.filter(isReformatted);
  if (reformatted.length === 0) return [];

  const names = reformatted.map(({ file }) => quote(file));
  const files = listOf(names, MOST_NAMED_FILES);
  return [`Only comments or formatting changed in ${files}.`];
}
