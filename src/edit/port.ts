import { schemeOf } from '../model/config/scheme.js';
import { ContentError, UsageError } from '../model/errors.js';
import { noDifference } from '../review/diff/diff.js';
import { surroundings } from '../review/guarding.js';
import {
  planPort,
  type PortedFile,
  type VersionPort,
} from '../review/port/plan.js';
import type { ReviewedPart } from '../review/review-all.js';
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

function portSeries(
  { name, composed }: ReviewedSeries,
  part: ReviewedPart,
  to: string,
  store: Store,
): SeriesPort[] {
  const { base, head } = composed();
  if (!base) return [];
  const around = surroundings(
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
  const series =
    [part.name, name]
      .filter((each) => each !== undefined && each !== '.')
      .join('/') || undefined;
  return planPort(base, head, to, frozen).map((port) => ({ series, ...port }));
}

/**
 * A link would carry a write to a file of another version, or of no version.
 */
function withoutLinks(port: SeriesPort, store: Store): SeriesPort {
  const isLinked = ({ file }: PortedFile): boolean => {
    try {
      return (
        resolveInside(store, file) !== file || store.kind(file) === 'folder'
      );
    } catch (error) {
      if (error instanceof ContentError) return true;
      throw error;
    }
  };
  const linked = port.outcome === 'ported' ? port.files.filter(isLinked) : [];
  return linked.length === 0
    ? port
    : {
        ...port,
        outcome: 'conflict',
        files: linked.map(({ file }) => ({ file })),
      };
}

/**
 * Plans the port of a reviewed change, in every project and series of copies
 * that it touches.
 */
export function planPorts(
  parts: readonly ReviewedPart[],
  to: string,
  store: Store,
): PortPlan {
  const copies = parts.filter(({ config }) => config.copies !== undefined);
  if (copies.length === 0) {
    throw new UsageError(
      '`port` is for full copies. In a tree, make the edit at a level that the other versions inherit from.',
    );
  }
  // A wrong range is refused even when there is nothing to port.
  if (!PORT_TARGETS.includes(to)) {
    for (const { config } of copies) schemeOf(config).select([], to);
  }
  const versions = copies
    .filter(({ report }) => !report.skipped)
    .flatMap((part) =>
      part
        .review()
        .series.filter(({ report }) => !report.skipped)
        .flatMap((series) => portSeries(series, part, to, store)),
    )
    .map((port) => withoutLinks(port, store));
  return {
    versions,
    edits: versions.flatMap(({ outcome, files }) =>
      outcome === 'ported' ? files : [],
    ),
  };
}

export function versionLabel({
  series,
  version,
}: Pick<SeriesPort, 'series' | 'version'>): string {
  return series === undefined ? version : `${series} ${version}`;
}
