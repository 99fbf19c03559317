// What a reader needs of a report, in the order in which they need it. The
// comment and the terminal both show this.

import { entryOf, groupBy } from '../../model/maps.js';
import { plural, widest } from '../../model/words.js';
import type { ProjectReport, Report } from '../../review/report.js';
import { type Ranges, rangesIn } from '../ranges.js';
import { notesOf } from '../verdict.js';
import type { Marker } from './excerpts.js';
import {
  isBackground,
  type Item,
  itemsOf,
  type SeriesFinding,
} from './findings.js';
import { gatheredRows } from './gather.js';
import { newVersionSentences } from './new-versions.js';
import type { Row, SeriesChange } from './rows.js';

/**
 * Words where some changes or findings are: `1.0 – 1.4`, or with series, `order
 * 1.0, user 2.1`.
 */
export type ReachText = (
  items: readonly { project?: string; versions: string[] }[],
  mark?: Marker,
) => string;

export interface Digest {
  areCopies: boolean;
  newVersions: string[];
  items: Item[];
  /** The findings that the base has too. */
  background: SeriesFinding[];
  /**
   * The edits of older versions and what new versions change, in one order, so
   * that a break in either comes first.
   */
  rows: Row[];
  /**
   * A name cannot wrap, so a column of long ones would push the rest of a table
   * out of sight.
   */
  hasLongNames: boolean;
  /** The line that counts what only follows a version's name. */
  ownNames?: string;
  /** The nearest earlier version that an edit fits too. */
  fitsEarlier?: string;
  notes: string[];
  reach: ReachText;
}

const MOST_SERIES = 3;
const WIDEST_NAME = 30;

function reachIn(series: readonly Partial<ProjectReport>[]): ReachText {
  const orders = new Map(
    series.map(({ project, versions }) => [project, versions?.all ?? []]),
  );
  const ranges = new Map<string | undefined, Ranges>();
  return (items, mark = String) => {
    const bySeries = [
      ...groupBy(items, ({ project }) =>
        orders.has(project) ? project : undefined,
      ),
    ];
    const named = bySeries.map(([project, some]) => {
      const all = orders.get(project) ?? [];
      const wanted = new Set(some.flatMap(({ versions }) => versions));
      const known = new Set(all);
      const versions = [
        ...all.filter((name) => wanted.has(name)),
        ...[...wanted].filter((name) => !known.has(name)),
      ];
      return { project, versions, all };
    });
    if (named.length > MOST_SERIES) {
      return `${plural(
        named.reduce((sum, { versions }) => sum + versions.length, 0),
        'version',
      )} of ${named.length} series`;
    }
    const texts = named.map(({ project, versions, all }) => {
      const text = entryOf(ranges, project, () => rangesIn(all))(
        versions,
        mark,
      );
      return project === undefined || text === ''
        ? text
        : `${mark(project)} ${text}`;
    });
    return texts.filter((text) => text !== '').join('; ');
  };
}

/** Series share one digest, since one edit often reaches many of them. */
export function seriesOf(report: Report): Partial<ProjectReport>[] {
  return report.copies && report.projects
    ? report.projects.filter(({ skipped }) => !skipped)
    : [{ ...report, project: undefined }];
}

/** Of two rows of one rank, the one that reaches more series comes first. */
function compareRows(one: Row, other: Row): number {
  const seriesCount = ({ changes }: Row): number =>
    new Set(changes.map(({ project }) => project)).size;
  return one.rank - other.rank || seriesCount(other) - seriesCount(one);
}

export function digestOf(report: Report): Digest {
  const areCopies = report.copies === true;
  const series = seriesOf(report);
  const added = new Map(
    series.map(({ project, versions }) => [project, new Set(versions?.added)]),
  );
  const changes: SeriesChange[] = report.changes;
  const isStep = ({ project, versions }: SeriesChange): boolean =>
    versions.every((version) => added.get(project)?.has(version));
  const real = changes.filter(({ ownVersion }) => !ownVersion);
  const ownCount = changes.length - real.length;
  const seriesNotes = report.projects
    ? series.flatMap(({ notes = [] }) => notes)
    : [];
  const edits = gatheredRows(
    real.filter((change) => !isStep(change)),
    areCopies,
  );
  const steps = gatheredRows(real.filter(isStep), areCopies);
  const rows = [...edits, ...steps].sort(compareRows);
  return {
    areCopies,
    newVersions: newVersionSentences(series, areCopies),
    items: itemsOf(
      report.findings.filter((finding) => !isBackground(finding)),
      areCopies,
    ),
    background: report.findings.filter(isBackground),
    rows,
    hasLongNames: rows.some(
      ({ attributes }) => widest(attributes) > WIDEST_NAME,
    ),
    ownNames:
      ownCount > 0
        ? `${plural(ownCount, 'more change')} only ${ownCount === 1 ? 'follows' : 'follow'} the version's own name.`
        : undefined,
    fitsEarlier: series.find(({ fitsEarlier }) => fitsEarlier !== undefined)
      ?.fitsEarlier,
    notes: [...notesOf(report), ...seriesNotes],
    reach: reachIn(series),
  };
}

/**
 * The versions of one of a report's lists, in the form that `ReachText` takes.
 */
export function versionsListed(
  report: Report,
  list: 'added' | 'changed' | 'removed',
): { project?: string; versions: string[] }[] {
  return seriesOf(report)
    .map(({ project, versions }) => ({
      project,
      versions: versions?.[list] ?? [],
    }))
    .filter(({ versions }) => versions.length > 0);
}

/**
 * The command that ports a change. `baseRef` is left out unless a shell takes
 * it as it is.
 */
export function portCommand(to: string, baseRef?: string): string {
  const base =
    baseRef !== undefined && /^[\w][\w./^~-]*$/.test(baseRef)
      ? baseRef
      : 'BASE';
  const range = /^[\w.-]+$/.test(to)
    ? to
    : `'${to.replace(/[^\w .<>=^~|*+-]/g, '')}'`;
  return `semverist port --base ${base}${to === 'newer' ? '' : ` --to ${range}`}`;
}
