// Makes one report out of the reports of several projects or series.

import { getOrCreate } from '../model/maps.js';
import { type CopyName, readCopyName } from '../model/version/copy-name.js';
import { copyOrder } from '../model/version/copy-order.js';
import { highestImpact } from './diff/change.js';
import type { ProjectReport, Report } from './report.js';

/**
 * The report of a project that was not read, since none of its files changed.
 */
export function skippedReport(): Report {
  return {
    schemaVersion: 1,
    versions: { all: [], added: [], removed: [], changed: [] },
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
    getOrCreate(spellings, name, readCopyName),
  );

  const joined: string[] = [];
  for (const list of lists) {
    // The earliest place in `joined` that the list's next name may take.
    let next = 0;
    for (const [index, name] of list.entries()) {
      const known = joined.indexOf(name);
      if (known >= 0) {
        next = Math.max(next, known + 1);
        continue;
      }

      // A lower name goes first, unless this list has it later.
      const goesFirst = (other: string): boolean =>
        compare(other, name) < 0 && !list.includes(other, index);
      while (next < joined.length && goesFirst(joined[next] as string)) next++;
      joined.splice(next, 0, name);
      next++;
    }
  }
  return joined;
}

/**
 * A monorepo's report holds the report of each project, and sums them up in the
 * fields that the report of a single tree has.
 */
export function combinedReport(projects: ProjectReport[]): Report {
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
    impact: highestImpact(projects.map(({ impact }) => impact)),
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
