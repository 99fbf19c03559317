// Turns the ports that review/port/ plans for one series of copies into the
// edits for a whole repository.

import { schemeOf } from '../model/config/scheme.js';
import { ContentError, UsageError } from '../model/errors.js';
import { noDifference } from '../review/diff/diff.js';
import { surroundingsOf } from '../review/surroundings.js';
import { planPort, type VersionPort } from '../review/port/plan.js';
import type { ReviewedProject } from '../review/review-all.js';
import { frozenVersions } from '../review/rules/guards/frozen-changed.js';
import type { ReviewedSeries } from '../review/types.js';
import { resolveInside } from '../store/links.js';
import type { Store } from '../store/store.js';
import type { Edit } from './write-files.js';

export interface SeriesPort extends VersionPort {
  /** Absent where there is only one series. */
  series?: string;
}

export interface PortPlan {
  versions: SeriesPort[];
  edits: Edit[];
}

export const PORT_TARGETS = ['newer', 'older', 'all'];

/** Joins the names of a project and its series, as far as they have names. */
function seriesLabel(
  project: string | undefined,
  series: string | undefined,
): string | undefined {
  const names = [project, series].filter(
    (name) => name !== undefined && name !== '.',
  );
  const label = names.join('/');
  return label === '' ? undefined : label;
}

function portSeries(
  { name, composed }: ReviewedSeries,
  part: ReviewedProject,
  to: string,
  store: Store,
): SeriesPort[] {
  const { base, head } = composed();
  if (!base) return [];

  const around = surroundingsOf(
    store,
    part.options,
    head.config,
    base.config,
    name,
  );
  const frozen = frozenVersions(
    { composition: head, base, difference: noDifference(head), ...around },
    base,
  );

  const series = seriesLabel(part.name, name);
  return planPort(base, head, to, frozen).map((port) => ({ series, ...port }));
}

function isLinkOrFolder(store: Store, file: string): boolean {
  try {
    return resolveInside(store, file) !== file || store.kind(file) === 'folder';
  } catch (error) {
    if (error instanceof ContentError) return true;
    throw error;
  }
}

/**
 * Makes a conflict of a port that would write through a link, because that
 * could change a file of another version, or of no version.
 */
function withoutLinks(port: SeriesPort, store: Store): SeriesPort {
  if (port.outcome !== 'ported') return port;

  const blocked = port.files.filter(({ file }) => isLinkOrFolder(store, file));
  if (blocked.length === 0) return port;
  const files = blocked.map(({ file }) => ({ file }));
  return { ...port, outcome: 'conflict', files };
}

function portProject(
  part: ReviewedProject,
  to: string,
  store: Store,
): SeriesPort[] {
  if (part.report.skipped) return [];
  const reviewed = part.review().series.filter(({ report }) => !report.skipped);
  return reviewed.flatMap((series) => portSeries(series, part, to, store));
}

/**
 * Plans the port of a reviewed change, in every project and series of copies
 * that it touches.
 */
export function planPorts(
  parts: readonly ReviewedProject[],
  to: string,
  store: Store,
): PortPlan {
  const copies = parts.filter(({ config }) => config.copies !== undefined);
  if (copies.length === 0) {
    throw new UsageError(
      '`port` is for full copies. In a tree, make the edit at a level ' +
        'that the other versions inherit from.',
    );
  }
  // A wrong range is refused even when there is nothing to port.
  if (!PORT_TARGETS.includes(to)) {
    for (const { config } of copies) schemeOf(config).select([], to);
  }

  const versions = copies
    .flatMap((part) => portProject(part, to, store))
    .map((port) => withoutLinks(port, store));
  const edits = versions
    .filter(({ outcome }) => outcome === 'ported')
    .flatMap(({ files }) => files);
  return { versions, edits };
}

export function versionLabel({
  series,
  version,
}: Pick<SeriesPort, 'series' | 'version'>): string {
  return series === undefined ? version : `${series} ${version}`;
}
