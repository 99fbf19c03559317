// This folder turns a report into text for a terminal (text.ts), a comment
// (markdown.ts), JSON, SARIF, release notes or an HTML page (html.ts). It reads
// and writes no files.
//
// Start with this file, which sums a report up in one line. Then read digest/,
// which groups and orders what the text and the comment show.

import { SEVERITIES } from '../model/findings.js';
import { plural } from '../model/words.js';
import type { BumpSummary, ProjectReport, Report } from '../review/report.js';
import { countPhrases } from './counts.js';
import { groupNewFindings, isPreexisting } from './digest/findings.js';

/**
 * Whether there is nothing to comment on. A finding that the base has too is no
 * reason for a comment.
 */
export function isQuiet(report: Report): boolean {
  const { versions, findings, loosened, bump, projects } = report;
  if (bump && bump.version !== bump.previousVersion) return false;
  if (loosened.length > 0) return false;
  if (projects) return projects.every(isQuiet);

  const { added, removed, changed } = versions;
  const hasChanges = added.length + removed.length + changed.length > 0;
  return !hasChanges && findings.every(isPreexisting);
}

/**
 * The projects of a monorepo, which each get a section of their own. The series
 * of copies are in `projects` too, but they share one section.
 */
export function monorepoProjects(report: Report): ProjectReport[] | undefined {
  return report.copies ? undefined : report.projects;
}

/** How many changed versions have no change written at their own level. */
function countChangedByInheritance({ versions, changes }: Report): number {
  const onlyInherit = new Set(versions.changed);
  for (const { versions: reached, inheritedBy } of changes) {
    if (reached.length === inheritedBy.length) continue;
    // Both lists are in order, so they first differ at the edited version.
    const edited = reached.find(
      (version, index) => version !== inheritedBy[index],
    );
    if (edited !== undefined) onlyInherit.delete(edited);
  }
  return onlyInherit.size;
}

function inheritanceRemark(inherited: number, changed: number): string {
  if (inherited === 0) return '';
  if (changed === 1) return ' by inheritance';
  const count = inherited === changed ? 'all' : inherited;
  return `, ${count} of them by inheritance`;
}

function versionsSummary(report: Report): string {
  const trees = report.projects ?? [report];
  const sum = (count: (tree: Report) => number): number =>
    trees.reduce((total, tree) => total + count(tree), 0);
  if (!report.compared) {
    const checked = sum(({ versions }) => versions.all.length);
    return `${plural(checked, 'version')} checked`;
  }

  const counts = {
    changed: sum(({ versions }) => versions.changed.length),
    added: sum(({ versions }) => versions.added.length),
    removed: sum(({ versions }) => versions.removed.length),
  };
  const [first, ...others] = countPhrases(counts, 'version');
  if (first === undefined) return 'No version changed';

  const inherited = sum(countChangedByInheritance);
  const remark = inheritanceRemark(inherited, counts.changed);
  return [first + remark, ...others].join('; ');
}

/** Findings that are shown as one group count once. */
function findingCounts(report: Report): string[] {
  const sections = monorepoProjects(report) ?? [report];
  const groups = sections.flatMap(groupNewFindings);
  const counts: string[] = [];
  for (const severity of SEVERITIES) {
    const count = groups.filter((group) => group.severity === severity).length;
    const noun = severity === 'notice' ? 'accepted finding' : severity;
    if (count > 0) counts.push(plural(count, noun));
  }
  return counts;
}

/** For example, "3 versions changed, 2 of them by inheritance; 1 error". */
export function headlineOf(report: Report): string {
  const versions = versionsSummary(report);
  const findings = findingCounts(report);
  if (findings.length > 0) return `${versions}; ${findings.join(', ')}`;
  return report.compared ? versions : `${versions}; no findings`;
}

/** For example, "1.4.2 → 1.5.0" or "1.4.2 stays". */
export function versionStepText({
  previousVersion,
  version,
}: BumpSummary): string {
  return previousVersion === version
    ? `${version} stays`
    : `${previousVersion} → ${version}`;
}

/** Only the `reported` projects of a monorepo get a section. */
export function summariseProjects(projects: readonly ProjectReport[]): {
  reported: ProjectReport[];
  summary: string;
} {
  const reported = projects.filter((project) => !isQuiet(project));
  const share = `${reported.length} of ${plural(projects.length, 'project')}`;
  return { reported, summary: `${share} with something to report` };
}
