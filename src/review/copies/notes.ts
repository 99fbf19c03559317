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

/** Such as "24 versions, 1.4 to 2.21". */
export function describeSeries(all: readonly Series[], config: Config): string {
  const count = all.reduce((sum, series) => sum + versionNames(series).size, 0);
  const [only, ...others] = all;
  if (!only || others.length > 0) {
    return `${plural(count, 'version')} in ${plural(all.length, 'series', 'series')}`;
  }
  const names = orderedVersions(only, config).map(({ key }) => quote(key));
  return `${plural(count, 'version')}, ${names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join()}`;
}

/** What the change that brings a pattern in has to say. */
export function adoptionNotes(
  { adopted, pairs }: Pairing,
  config: Config,
): string[] {
  return adopted.map((pattern) => {
    const series = pairs
      .map(({ head }) => head.series)
      .filter((each) => each.pattern === pattern && each.files.length > 0);
    return `${quote(pattern.text)} is now watched: ${describeSeries(series, config)}.`;
  });
}

/**
 * The folders that lie where a version would and start like one, but that no
 * spelling or `order` admits.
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
  return [
    `Not read, since the spelling is no version's: ${listOf(names.map(quote), 5)}. List such a name under \`order\` to have it read.`,
  ];
}

/**
 * Git shows these files as edited, so a reader would miss them among the
 * changes.
 */
export function respelledNotes(
  base: Composition,
  head: Composition,
  { changes, versions }: Difference,
): string[] {
  const changed = new Set(changes.map(({ file }) => file));
  const isEdit = ({ level, content }: Layer): boolean =>
    !versions.added.includes(level.key) && content.format !== undefined;
  const files = touchedCopies(base, head).now.filter(
    (layer) => !changed.has(layer.file) && isEdit(layer),
  );
  if (files.length === 0) return [];
  return [
    `Only comments or formatting changed in ${listOf(
      files.map(({ file }) => quote(file)),
      3,
    )}.`,
  ];
}
