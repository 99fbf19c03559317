import { countOf, type Finding, SEVERITIES } from '../model/findings.js';
import { plural } from '../model/words.js';
import type { BumpSummary, ProjectReport, Report } from '../review/report.js';

export function isQuiet({
  versions: { added, removed, changed },
  findings,
  loosened,
  bump,
  projects,
}: Report): boolean {
  if (projects) return projects.every(isQuiet);
  if (bump && bump.version !== bump.previousVersion) return false;
  return added.length + removed.length + changed.length + findings.length + loosened.length === 0;
}

/** How many of the changed versions have no change that was written at their own level. */
function onlyInherited({ versions, changes }: Report): number {
  const inherited = new Set(versions.changed);
  for (const { versions: reached, inheritedBy } of changes) {
    if (reached.length === inheritedBy.length) continue;
    inherited.delete(reached.find((version, at) => version !== inheritedBy[at]) ?? '');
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
  const counts = Object.entries({ changed, added, removed }).filter(([, count]) => count > 0);
  const parts = counts.map(([verb, count], at) => `${at === 0 ? plural(count, 'version') : count} ${verb}`);
  const inherited = sum(onlyInherited);
  if (inherited > 0 && changed === 1) parts[0] += ' by inheritance';
  else if (inherited > 0) parts[0] += `, ${inherited === changed ? 'all' : inherited} of them by inheritance`;
  return parts.join('; ') || 'No version changed';
}

/** One line: "3 versions changed, 2 of them by inheritance; 1 error". */
export function verdict(report: Report): string {
  const findings = SEVERITIES.filter((severity) => countOf(report.findings, severity) > 0)
    .map((severity) =>
      plural(countOf(report.findings, severity), severity === 'notice' ? 'accepted finding' : severity),
    )
    .join(', ');
  return [changesPart(report), findings || (report.compared ? '' : 'no findings')].filter(Boolean).join('; ');
}

/** "1.4.2 → 1.5.0", or "1.4.2 stays". */
export function bumpStep({ previousVersion, version }: BumpSummary): string {
  return previousVersion === version ? `${version} stays` : `${previousVersion} → ${version}`;
}

/** The entry of `accept` that takes a finding as intended. */
export function acceptLine({ id }: Finding): string {
  return `{ id: ${id}, reason: "say why" }`;
}

export function notesOf({ notes, loosened }: Report): string[] {
  return [...loosened.map((each) => `This change loosens a check: ${each}.`), ...notes];
}

/** How a monorepo's projects fared. Only the `loud` ones get a section. */
export function projectsOf(projects: readonly ProjectReport[]): { loud: ProjectReport[]; line: string } {
  const loud = projects.filter((project) => !isQuiet(project));
  return { loud, line: `${loud.length} of ${plural(projects.length, 'project')} with something to report` };
}
