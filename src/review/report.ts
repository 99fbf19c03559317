import type { Finding } from '../model/findings.js';
import { entryOf } from '../model/maps.js';
import { type CopyName, readCopyName } from '../model/version/copy-name.js';
import { copyOrder } from '../model/version/copy-order.js';
import { type Difference, highest } from './diff/change.js';

/**
 * The JSON report. Fields may be added; none changes its meaning within a
 * `schemaVersion`.
 */
export interface Report extends Difference {
  schemaVersion: 1;
  findings: Finding[];
  /** Whether there was a base to compare with. */
  compared: boolean;
  /**
   * What a reader should know about the comparison, such as that the base was
   * broken.
   */
  notes: string[];
  /** The checks that the change itself makes weaker. */
  loosened: string[];
  bump?: BumpSummary;
  /** For copies: the nearest earlier version that an edit would fit too. */
  fitsEarlier?: string;
  /** What the action's `port` did. */
  port?: PortSummary;
  /** Set when the versions are full copies. */
  copies?: true;
  /** For a monorepo, and for copies that have series. */
  projects?: ProjectReport[];
  /** Set for a project that was not read. */
  skipped?: true;
}

export interface BumpSummary {
  previousVersion: string;
  /** The same as `previousVersion` when there is nothing to bump. */
  version: string;
  reason: string;
}

export interface PortSummary {
  to: string;
  /** Absent when nothing was committed. */
  commit?: string;
  /** Why nothing can be, as for a fork. */
  barred?: string;
  /** In a series, each version has the series' name before it. */
  ported: string[];
  /** The versions that the edit does not fit. */
  conflicts: string[];
}

export interface ProjectReport extends Report {
  project: string;
}

/** For a project that was not read, since none of its files changed. */
export function quietReport(): Report {
  const versions = { all: [], added: [], removed: [], changed: [] };
  return {
    schemaVersion: 1,
    versions,
    impact: 'none',
    changes: [],
    findings: [],
    compared: true,
    notes: [],
    loosened: [],
    skipped: true,
  };
}

/**
 * The names of several lists, each once. Each list's own order, which may be
 * configured, is kept as far as it can be.
 */
function joinVersions(lists: readonly (readonly string[])[]): string[] {
  const spellings = new Map<string, CopyName | undefined>();
  const compare = copyOrder([], (name) =>
    entryOf(spellings, name, readCopyName),
  );
  const joined: string[] = [];
  for (const list of lists) {
    let next = 0;
    for (const [at, name] of list.entries()) {
      const known = joined.indexOf(name);
      if (known >= 0) {
        next = Math.max(next, known + 1);
        continue;
      }
      const goesBefore = (other: string): boolean =>
        compare(other, name) < 0 && !list.includes(other, at);
      while (next < joined.length && goesBefore(joined[next] as string)) next++;
      joined.splice(next, 0, name);
      next++;
    }
  }
  return joined;
}

/**
 * A monorepo's report has each project's, and sums them up in the fields that a
 * single tree's has.
 */
export function combined(projects: ProjectReport[]): Report {
  const union = (list: keyof Report['versions']): string[] =>
    joinVersions(projects.map(({ versions }) => versions[list]));
  return {
    schemaVersion: 1,
    versions: {
      all: union('all'),
      added: union('added'),
      removed: union('removed'),
      changed: union('changed'),
    },
    impact: highest(projects.map(({ impact }) => impact)),
    changes: projects.flatMap(({ project, changes }) =>
      changes.map((change) => ({ project, ...change })),
    ),
    findings: projects.flatMap(({ project, findings }) =>
      findings.map((finding) => ({ project, ...finding })),
    ),
    compared: projects.some(({ compared }) => compared),
    notes: [],
    loosened: projects.flatMap(({ loosened }) => loosened),
    projects,
  };
}
