import type { Finding } from '../model/findings.js';
import { type Difference, highest } from './diff/change.js';
import { ROOT } from '../model/version/level.js';
import { levelOrder } from '../model/version/order.js';
import { readVersion } from '../model/version/spelling.js';

/** The JSON report. Fields may be added; none changes its meaning within a `schemaVersion`. */
export interface Report extends Difference {
  schemaVersion: 1;
  findings: Finding[];
  /** Whether there was a base to compare with. */
  compared: boolean;
  /** What a reader should know about the comparison, such as that the base was broken. */
  notes: string[];
  /** The checks that the change itself makes weaker. */
  loosened: string[];
  bump?: BumpSummary;
  /** For a monorepo. */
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

/** A monorepo's report has each project's, and sums them up in the fields that a single tree's has. */
export function combined(projects: ProjectReport[]): Report {
  const compare = levelOrder();
  const union = (list: keyof Report['versions']): string[] =>
    [...new Set(projects.flatMap(({ versions }) => versions[list]))]
      .map((name) => ({ name, level: readVersion(name) ?? ROOT }))
      .sort((one, other) => compare(one.level, other.level))
      .map(({ name }) => name);
  return {
    schemaVersion: 1,
    versions: {
      all: union('all'),
      added: union('added'),
      removed: union('removed'),
      changed: union('changed'),
    },
    impact: highest(projects.map(({ impact }) => impact)),
    changes: projects.flatMap(({ project, changes }) => changes.map((change) => ({ project, ...change }))),
    findings: projects.flatMap(({ project, findings }) =>
      findings.map((finding) => ({ project, ...finding })),
    ),
    compared: projects.some(({ compared }) => compared),
    notes: [],
    loosened: projects.flatMap(({ loosened }) => loosened),
    projects,
  };
}
