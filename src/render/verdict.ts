import { SEVERITIES } from '../model/findings.js';
import { groupBy } from '../model/maps.js';
import { listOf, plural, quote } from '../model/words.js';
import type {
  BumpSummary,
  PortSummary,
  ProjectReport,
  Report,
} from '../review/report.js';
import { isBackground, itemsOf } from './digest/findings.js';

/**
 * Whether there is nothing to comment on. What the base has too is no reason
 * for a comment.
 */
export function isQuiet({
  versions: { added, removed, changed },
  findings,
  loosened,
  bump,
  projects,
}: Report): boolean {
  if (bump && bump.version !== bump.previousVersion) return false;
  if (projects) return loosened.length === 0 && projects.every(isQuiet);
  return (
    added.length + removed.length + changed.length + loosened.length === 0 &&
    findings.every(isBackground)
  );
}

/**
 * How many of the changed versions have no change that was written at their own
 * level.
 */
function onlyInherited({ versions, changes }: Report): number {
  const inherited = new Set(versions.changed);
  for (const { versions: reached, inheritedBy } of changes) {
    if (reached.length === inheritedBy.length) continue;
    inherited.delete(
      reached.find((version, at) => version !== inheritedBy[at]) ?? '',
    );
  }
  return inherited.size;
}

function changesPart(report: Report): string {
  const trees = report.projects ?? [report];
  const sum = (count: (tree: Report) => number): number =>
    trees.reduce((total, tree) => total + count(tree), 0);
  const [all = 0, added = 0, removed = 0, changed = 0] = (
    ['all', 'added', 'removed', 'changed'] as const
  ).map((list) => sum(({ versions }) => versions[list].length));
  if (!report.compared) return `${plural(all, 'version')} checked`;
  const counts = Object.entries({ changed, added, removed }).filter(
    ([, count]) => count > 0,
  );
  const parts = counts.map(
    ([verb, count], at) =>
      `${at === 0 ? plural(count, 'version') : count} ${verb}`,
  );
  const inherited = sum(onlyInherited);
  if (inherited > 0 && changed === 1) {
    parts[0] += ' by inheritance';
  } else if (inherited > 0) {
    parts[0] += `, ${inherited === changed ? 'all' : inherited} of them by inheritance`;
  }
  return parts.join('; ') || 'No version changed';
}

/** One line: "3 versions changed, 2 of them by inheritance; 1 error". */
export function verdict(report: Report): string {
  // What is one item for the reader counts once.
  const fresh = (
    report.projects && !report.copies ? report.projects : [report]
  ).flatMap((each) =>
    itemsOf(
      each.findings.filter((finding) => !isBackground(finding)),
      each.copies === true,
    ),
  );
  const findings = [...groupBy(fresh, ({ severity }) => severity)]
    .sort(
      ([one], [other]) => SEVERITIES.indexOf(one) - SEVERITIES.indexOf(other),
    )
    .map(([severity, { length }]) =>
      plural(length, severity === 'notice' ? 'accepted finding' : severity),
    )
    .join(', ');
  return [
    changesPart(report),
    findings || (report.compared ? '' : 'no findings'),
  ]
    .filter(Boolean)
    .join('; ');
}

/** "1.4.2 → 1.5.0", or "1.4.2 stays". */
export function bumpStep({ previousVersion, version }: BumpSummary): string {
  return previousVersion === version
    ? `${version} stays`
    : `${previousVersion} → ${version}`;
}

function portNotes({
  ported,
  conflicts,
  commit,
  barred,
}: PortSummary): string[] {
  const names = (versions: string[]): string => listOf(versions.map(quote), 8);
  const notes: string[] = [];
  if (commit !== undefined) {
    notes.push(
      `The edit was ported to ${names(ported)}, in commit ${commit.slice(0, 7)}.`,
    );
  } else if (barred !== undefined && ported.length > 0) {
    notes.push(
      `The edit fits ${names(ported)}, but is not committed there, because ${barred}.`,
    );
  }
  if (conflicts.length > 0) {
    notes.push(
      `The edit does not fit ${names(conflicts)}, so it must be made there by hand.`,
    );
  }
  return notes;
}

export function notesOf({ notes, loosened, port }: Report): string[] {
  return [
    ...loosened.map((each) => `This change loosens a check: ${each}.`),
    ...(port ? portNotes(port) : []),
    ...notes,
  ];
}

/** How a monorepo's projects fared. Only the `loud` ones get a section. */
export function projectsOf(projects: readonly ProjectReport[]): {
  loud: ProjectReport[];
  line: string;
} {
  const loud = projects.filter((project) => !isQuiet(project));
  return {
    loud,
    line: `${loud.length} of ${plural(projects.length, 'project')} with something to report`,
  };
}
