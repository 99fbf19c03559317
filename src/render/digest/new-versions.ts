// Compares each new version with the version before it, in one sentence.

import { getOrCreate } from '../../model/maps.js';
import { listOf, plural, quote } from '../../model/words.js';
import { isBreaking, unjudgedIn } from '../../review/diff/change.js';
import { parentOf } from '../../store/paths.js';
import { countPhrases } from '../counts.js';
import { isWholeAttribute } from './change-shape.js';
import { attributeNoun } from './describe.js';
import { gatheredRows } from './gather.js';
import { RANKS } from './ranks.js';
import { rowsOf, type SeriesChange } from './rows.js';
import type { SeriesReport } from './version-names.js';

// More new versions than this share one sentence.
const MOST_SENTENCES = 3;

interface NewVersion {
  /** The quoted name of the version, with its series. */
  label: string;
  /** The version before it. The first version has none. */
  previous?: string;
  /** Each of these changes has this version as its only version. */
  changes: SeriesChange[];
}

/**
 * A file whose name holds the version, such as `api-1.2.yaml`, has a new name
 * in every version. That is only worth counting when its folder differs too.
 */
function movesToOtherFolder({ renamedFrom, file }: SeriesChange): boolean {
  return renamedFrom !== undefined && parentOf(renamedFrom) !== parentOf(file);
}

/** For example, "2 files added and 1 changed". */
function fileCounts(
  allChanges: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const changes = allChanges.filter(({ ownVersion }) => !ownVersion);
  const wholeFiles = changes.filter(isWholeAttribute);
  const additions = wholeFiles.filter(({ kind }) => kind === 'added');
  const removals = wholeFiles.filter(({ kind }) => kind === 'removed');
  const renames = rowsOf(wholeFiles, areCopies).filter(
    ({ form }) => form === 'renamed',
  );
  const editedFiles = changes
    .filter((change) => !isWholeAttribute(change))
    .map(
      ({ project, versions, attribute }) =>
        `${project} ${versions[0]} ${attribute}`,
    );

  const counts = {
    added: additions.length - renames.length,
    removed: removals.length - renames.length,
    renamed: renames.length + allChanges.filter(movesToOtherFolder).length,
    changed: new Set(editedFiles).size,
  };
  return listOf(countPhrases(counts, attributeNoun(areCopies)));
}

/** For example, "2 changes break, and 1 more may". */
function breakCounts(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const breaking = changes.filter((change) => isBreaking(change, areCopies));
  const rows = gatheredRows(breaking, areCopies);
  if (rows.length === 0) {
    const unjudged = unjudgedIn(changes);
    if (unjudged.length === 0) return 'no break found';
    return `${listOf(unjudged)} is not judged`;
  }

  const possible = rows.filter(({ rank }) => rank === RANKS.mayBreak).length;
  const certain = rows.length - possible;
  if (certain === 0) return `${plural(possible, 'change')} may break`;
  const breaks = plural(certain, 'change breaks', 'changes break');
  return possible > 0 ? `${breaks}, and ${possible} more may` : breaks;
}

function comparison(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const files = fileCounts(changes, areCopies);
  if (files === '') return 'the same';
  return `${files}; ${breakCounts(changes, areCopies)}`;
}

function newVersionsOf(series: SeriesReport): NewVersion[] {
  const { project, versions } = series;
  if (versions.added.length === 0) return [];

  const changesByVersion = new Map<string, SeriesChange[]>();
  for (const change of series.changes) {
    for (const version of change.versions) {
      const changes = getOrCreate(changesByVersion, version, () => []);
      changes.push({ ...change, project, versions: [version] });
    }
  }

  return versions.added.map((version) => ({
    label: quote(project === undefined ? version : `${project} ${version}`),
    previous: versions.all[versions.all.indexOf(version) - 1],
    changes: changesByVersion.get(version) ?? [],
  }));
}

function sentenceOf(
  { label, previous, changes }: NewVersion,
  areCopies: boolean,
): string {
  if (previous === undefined) {
    const count = plural(changes.length, attributeNoun(areCopies));
    return `${label} is the first version, with ${count}.`;
  }
  const differences = comparison(changes, areCopies);
  return `${label} is new. Against ${quote(previous)}: ${differences}.`;
}

/** The sentences have their versions between backticks. */
export function newVersionSentences(
  series: readonly SeriesReport[],
  areCopies: boolean,
): string[] {
  const newVersions = series.flatMap(newVersionsOf);
  if (newVersions.length <= MOST_SENTENCES) {
    return newVersions.map((version) => sentenceOf(version, areCopies));
  }

  const changes = newVersions.flatMap((version) => version.changes);
  return [
    `${newVersions.length} versions are new. Each against the one before it, ` +
      `in all: ${comparison(changes, areCopies)}.`,
  ];
}
