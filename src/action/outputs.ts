import * as core from '@actions/core';
import { countOf } from '../model/findings.js';
import type { ProjectReport, Report } from '../review/report.js';

export interface BumpOutcome {
  previousVersion?: string;
  version?: string;
  tag?: string;
  released?: boolean;
}

function touchedVersions({
  versions: { all, added, changed },
}: Report): string[] {
  const touched = new Set([...changed, ...added]);
  return all.filter((version) => touched.has(version));
}

const hasChanged = (report: Report): boolean =>
  touchedVersions(report).length + report.versions.removed.length > 0;

/** A single tree is the project `.`. */
const projectsOf = (report: Report): ProjectReport[] =>
  report.projects ?? [{ project: '.', ...report }];

export function setOutputs(report: Report, reportFile: string): void {
  const projects = projectsOf(report);
  const outputs = {
    changed: hasChanged(report),
    versions: report.versions.all,
    'changed-versions': touchedVersions(report),
    'changed-project-versions': projects.flatMap((each) =>
      touchedVersions(each).map((version) => ({
        project: each.project,
        version,
      })),
    ),
    impact: report.impact,
    errors: countOf(report.findings, 'error'),
    warnings: countOf(report.findings, 'warning'),
    'report-file': reportFile,
    released: false,
  };
  for (const [name, value] of Object.entries(outputs)) {
    core.setOutput(name, value);
  }
  setProjects(report, new Map());
}

function setProjects(
  report: Report,
  outcomes: ReadonlyMap<string, BumpOutcome>,
): void {
  const projects = projectsOf(report);
  core.setOutput(
    'projects',
    projects.map((each) => ({
      project: each.project,
      changed: hasChanged(each),
      impact: each.impact,
      ...outcomes.get(each.project),
    })),
  );
}

/** A monorepo has no one version, so only `projects` tells its outcomes. */
export function outcomeSetter(
  report: Report,
): (project: string | undefined, outcome: BumpOutcome) => void {
  const outcomes = new Map<string, BumpOutcome>();
  return (project, outcome) => {
    outcomes.set(project ?? '.', {
      ...outcomes.get(project ?? '.'),
      ...outcome,
    });
    setProjects(report, outcomes);
    if (outcome.released) core.setOutput('released', true);
    const named = {
      'previous-version': outcome.previousVersion,
      version: outcome.version,
      tag: outcome.tag,
    };
    for (const [name, value] of Object.entries(named)) {
      if (project === undefined && value !== undefined) {
        core.setOutput(name, value);
      }
    }
  };
}
