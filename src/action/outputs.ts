import * as core from '@actions/core';
import { countOf } from '../model/findings.js';
import type { ProjectReport, Report } from '../review/report.js';

export interface BumpOutcome {
  previousVersion?: string;
  version?: string;
  tag?: string;
  released?: boolean;
}

/**
 * Adds to the outputs of a project, or of the single tree when `project` is
 * undefined. It is called as soon as a part of the outcome is known, so that a
 * later failure loses nothing.
 */
export type SetOutcome = (
  project: string | undefined,
  outcome: BumpOutcome,
) => void;

/** What the outputs call the project of a repository with a single tree. */
const SINGLE_PROJECT = '.';

export function setOutputs(report: Report, reportFile: string): void {
  const outputs = {
    changed: hasChanged(report),
    versions: report.versions.all,
    'changed-versions': changedVersions(report),
    'changed-project-versions': changedProjectVersions(report),
    impact: report.impact,
    errors: countOf(report.findings, 'error'),
    warnings: countOf(report.findings, 'warning'),
    'report-file': reportFile,
    released: false,
  };

  for (const [name, value] of Object.entries(outputs)) {
    core.setOutput(name, value);
  }
  setProjectsOutput(report, new Map());
}

export function outcomeSetter(report: Report): SetOutcome {
  const outcomes = new Map<string, BumpOutcome>();

  return (project, outcome) => {
    const name = project ?? SINGLE_PROJECT;
    outcomes.set(name, { ...outcomes.get(name), ...outcome });
    setProjectsOutput(report, outcomes);

    if (outcome.released) core.setOutput('released', true);
    // A monorepo has no single version, so only `projects` has its versions.
    if (project === undefined) setVersionOutputs(outcome);
  };
}

function setVersionOutputs(outcome: BumpOutcome): void {
  const outputs = {
    'previous-version': outcome.previousVersion,
    version: outcome.version,
    tag: outcome.tag,
  };

  for (const [name, value] of Object.entries(outputs)) {
    if (value !== undefined) core.setOutput(name, value);
  }
}

function setProjectsOutput(
  report: Report,
  outcomes: ReadonlyMap<string, BumpOutcome>,
): void {
  const projects = projectReports(report).map((projectReport) => ({
    project: projectReport.project,
    changed: hasChanged(projectReport),
    impact: projectReport.impact,
    ...outcomes.get(projectReport.project),
  }));
  core.setOutput('projects', projects);
}

function projectReports(report: Report): ProjectReport[] {
  return report.projects ?? [{ project: SINGLE_PROJECT, ...report }];
}

/** The versions that were changed or added, in the order of all versions. */
function changedVersions({ versions }: Report): string[] {
  const changed = new Set([...versions.changed, ...versions.added]);
  return versions.all.filter((version) => changed.has(version));
}

function changedProjectVersions(
  report: Report,
): { project: string; version: string }[] {
  return projectReports(report).flatMap((projectReport) => {
    const { project } = projectReport;
    const versions = changedVersions(projectReport);
    return versions.map((version) => ({ project, version }));
  });
}

function hasChanged(report: Report): boolean {
  return (
    changedVersions(report).length > 0 || report.versions.removed.length > 0
  );
}
