// Names the versions that some changes or findings are in.

import { getOrCreate, groupBy } from '../../model/maps.js';
import { plural } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import { type Marker, unmarked } from '../markup.js';
import { type NameRanges, rangesIn } from '../ranges.js';

/** The report of a tree, or of one series of copies. */
export type SeriesReport = Report & { project?: string };

export interface VersionsInSeries {
  /** The name of the series, where there are several series. */
  project?: string;
  versions: string[];
}

/** Gives `1.0 – 1.4`, or with series, `order 1.0; user 2.1`. */
export type NameVersions = (
  items: readonly VersionsInSeries[],
  mark?: Marker,
) => string;

// More series than this are counted instead of named.
const MOST_SERIES = 3;

/** Series share one digest, since one edit often reaches many series. */
export function seriesOf(report: Report): SeriesReport[] {
  if (report.copies && report.projects) {
    return report.projects.filter(({ skipped }) => !skipped);
  }
  return [{ ...report, project: undefined }];
}

/** The added, changed or removed versions of each series that has any. */
export function versionsListed(
  report: Report,
  list: 'added' | 'changed' | 'removed',
): VersionsInSeries[] {
  return seriesOf(report)
    .map(({ project, versions }) => ({ project, versions: versions[list] }))
    .filter(({ versions }) => versions.length > 0);
}

/** The versions of the items, in order. Those not in `order` come last. */
function orderedVersions(
  items: readonly VersionsInSeries[],
  order: readonly string[],
): string[] {
  const wanted = new Set(items.flatMap(({ versions }) => versions));
  const known = new Set(order);
  return [
    ...order.filter((name) => wanted.has(name)),
    ...[...wanted].filter((name) => !known.has(name)),
  ];
}

export function versionNamer(series: readonly SeriesReport[]): NameVersions {
  const orders = new Map(
    series.map(({ project, versions }) => [project, versions.all]),
  );
  const orderOf = (project?: string): string[] => orders.get(project) ?? [];
  const rangeNamers = new Map<string | undefined, NameRanges>();

  function nameInSeries(
    { project, versions }: VersionsInSeries,
    mark: Marker,
  ): string {
    const nameRanges = getOrCreate(rangeNamers, project, () =>
      rangesIn(orderOf(project)),
    );
    const ranges = nameRanges(versions, mark);
    if (project === undefined || ranges === '') return ranges;
    return `${mark(project)} ${ranges}`;
  }

  return (items, mark = unmarked) => {
    // In a monorepo, `project` names a project, which is not one of the series.
    const itemsBySeries = groupBy(items, ({ project }) =>
      orders.has(project) ? project : undefined,
    );
    const reached = [...itemsBySeries].map(([project, itemsOfSeries]) => ({
      project,
      versions: orderedVersions(itemsOfSeries, orderOf(project)),
    }));

    if (reached.length > MOST_SERIES) {
      const count = reached.flatMap(({ versions }) => versions).length;
      return `${plural(count, 'version')} of ${reached.length} series`;
    }
    return reached
      .map((versions) => nameInSeries(versions, mark))
      .filter((text) => text !== '')
      .join('; ');
  };
}
