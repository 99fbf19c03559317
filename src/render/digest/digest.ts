// A digest is what a reader needs of a report, in the order in which they need
// it. The comment, the terminal and the release notes all show the same digest.
//
// Start with `digestOf` below. rows.ts makes one row of each edit, gather.ts
// joins the rows that are alike, and describe.ts puts a row into words.
// findings.ts groups the findings.

import { plural, widest } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import { notesOf } from '../notes.js';
import {
  type FindingGroup,
  groupNewFindings,
  isPreexisting,
  type SeriesFinding,
} from './findings.js';
import { gatheredRows } from './gather.js';
import { newVersionSentences } from './new-versions.js';
import type { Row, SeriesChange } from './rows.js';
import {
  type NameVersions,
  seriesOf,
  type SeriesReport,
  versionNamer,
} from './version-names.js';

export interface Digest {
  areCopies: boolean;
  /** Sentences that compare each new version with the version before it. */
  newVersions: string[];
  findingGroups: FindingGroup[];
  /** The findings that the base has too. */
  preexisting: SeriesFinding[];
  /**
   * The edits of existing versions and the changes that new versions bring.
   * They share one order, so that a break of either kind comes first.
   */
  rows: Row[];
  /**
   * A name cannot wrap, so a column of long names would push the rest of a
   * table out of sight.
   */
  hasLongNames: boolean;
  /**
   * A sentence that counts the changes in which a version only says its own
   * name, as when `/v1/` becomes `/v2/`. Those changes get no rows.
   */
  ownNameNote?: string;
  /** The nearest earlier version that an edit fits too. */
  fitsEarlier?: string;
  notes: string[];
  nameVersions: NameVersions;
}

const LONG_NAME_WIDTH = 30;

function seriesCount({ changes }: Row): number {
  return new Set(changes.map(({ project }) => project)).size;
}

/** Of two rows of one rank, the row that reaches more series comes first. */
function compareRows(one: Row, other: Row): number {
  return one.rank - other.rank || seriesCount(other) - seriesCount(one);
}

function orderedRows(
  changes: readonly SeriesChange[],
  series: readonly SeriesReport[],
  areCopies: boolean,
): Row[] {
  const addedVersions = new Map(
    series.map(({ project, versions }) => [project, new Set(versions.added)]),
  );
  const isInNewVersions = ({ project, versions }: SeriesChange): boolean =>
    versions.every((version) => addedVersions.get(project)?.has(version));

  // These are gathered apart, so that no row mixes the two.
  const inExisting = changes.filter((change) => !isInNewVersions(change));
  const inNew = changes.filter(isInNewVersions);
  const rows = [
    ...gatheredRows(inExisting, areCopies),
    ...gatheredRows(inNew, areCopies),
  ];
  return rows.sort(compareRows);
}

function ownNameNote({ changes }: Report): string | undefined {
  const count = changes.filter(({ ownVersion }) => ownVersion).length;
  if (count === 0) return undefined;
  const verb = count === 1 ? 'follows' : 'follow';
  return `${plural(count, 'more change')} only ${verb} the version's own name.`;
}

export function digestOf(report: Report): Digest {
  const areCopies = report.copies === true;
  const series = seriesOf(report);
  const changes = report.changes.filter(({ ownVersion }) => !ownVersion);
  const rows = orderedRows(changes, series, areCopies);
  const names = rows.flatMap(({ attributes }) => attributes);
  const fitting = series.find(({ fitsEarlier }) => fitsEarlier !== undefined);
  const seriesNotes = report.projects
    ? series.flatMap(({ notes }) => notes)
    : [];

  return {
    areCopies,
    newVersions: newVersionSentences(series, areCopies),
    findingGroups: groupNewFindings(report),
    preexisting: report.findings.filter(isPreexisting),
    rows,
    hasLongNames: widest(names) > LONG_NAME_WIDTH,
    ownNameNote: ownNameNote(report),
    fitsEarlier: fitting?.fitsEarlier,
    notes: [...notesOf(report), ...seriesNotes],
    nameVersions: versionNamer(series),
  };
}
