// The search box picks the rows and the columns of the grid.

import { groupBy } from '../../model/maps.js';
import { escapeRegex } from '../../model/words.js';
import type { PageAttribute, PageData } from '../page-data.js';
import { textOf } from './model.js';

export interface Matches {
  rows: readonly PageAttribute[];
  /** The positions of the versions. */
  columns: readonly number[];
}

export type Search = (query: string, texts: readonly string[]) => Matches;

/**
 * A word such as `1.` picks versions, but a bare `1` is searched for as text.
 */
function picksVersions(word: string, versions: readonly string[]): boolean {
  if (versions.includes(word)) return true;
  return (
    /^v?\d+[-.]/.test(word) &&
    versions.some((version) => version.startsWith(word))
  );
}

function columnsFor(
  prefixes: readonly string[],
  versions: readonly string[],
): number[] {
  const positions = [...versions.keys()];
  if (prefixes.length === 0) return positions;
  return positions.filter((position) =>
    prefixes.some((prefix) => versions[position]?.startsWith(prefix)),
  );
}

/**
 * A word that is the start of a version's name picks columns. Every other word
 * must be in an attribute's name, or in one of the attribute's files.
 */
export function createSearch(data: PageData): Search {
  const { layers, versions, attributes } = data;
  // A layer with `at` is a part of a file that holds other attributes too.
  const wholeFiles = layers.filter((layer) => !layer.at);
  const filesByName = groupBy(wholeFiles, ({ name }) => name);

  return (query, texts) => {
    const words = query.split(/\s+/).filter((word) => word !== '');
    const prefixes = words.filter((word) => picksVersions(word, versions));
    const patterns = words
      .filter((word) => !prefixes.includes(word))
      .map((word) => new RegExp(escapeRegex(word), 'i'));

    const mentions = (name: string, pattern: RegExp): boolean => {
      if (pattern.test(name)) return true;
      const files = filesByName.get(name) ?? [];
      return files.some((file) => pattern.test(textOf(file, texts) ?? ''));
    };
    const rows = attributes.filter(({ name }) =>
      patterns.every((pattern) => mentions(name, pattern)),
    );
    return { rows, columns: columnsFor(prefixes, versions) };
  };
}
