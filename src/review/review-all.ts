import { posix } from 'node:path';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { Touched } from '../store/git/touched.js';
import type { Store } from '../store/store.js';
import { combinedReport, skippedReport } from './combine.js';
import { type Identity, identityOf } from './identity.js';
import { areUntouched, inputsOf, isInRepository } from './inputs.js';
import { isMonorepo, type ListedProject, listProjects } from './monorepo.js';
import { loadConfig, type ProjectOptions } from './project.js';
import type { ProjectReport, Report } from './report.js';
import { review } from './review.js';
import type { Review } from './types.js';

export interface ReviewedProject extends ListedProject {
  config: Config;
  report: Report;
  /** The project's review. A project that was skipped is read only now. */
  review: () => Review;
}

export interface Reviews extends Identity {
  report: Report;
  parts: ReviewedProject[];
}

interface Sides {
  head: Store;
  base?: Store;
  /** Lets a monorepo pass over the projects whose files are the base's. */
  touched?: Touched;
}

/**
 * The projects that only the base lists. They get one last review, since taking
 * a project off the list would otherwise unfreeze its versions.
 */
async function removedParts(
  options: ProjectOptions,
  parts: readonly ListedProject[],
  base?: Store,
): Promise<ListedProject[]> {
  if (!base) return [];
  const listed = new Set(parts.map((part) => part.options.directory));
  const hadVersions = (part: ListedProject): boolean =>
    part.name !== undefined || !review(part.options, base).missing;

  try {
    const baseParts = await listProjects(
      base,
      loadConfig(base, options),
      options,
    );
    return baseParts.filter(
      (part) => !listed.has(part.options.directory) && hadVersions(part),
    );
  } catch (error) {
    // A base whose configuration is broken must not block the change that mends
    // it.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

function reviewRemovedProject(
  { name = '.', options }: ListedProject,
  { head, base }: Sides,
): ProjectReport {
  const { report, missing } = review(options, head, base);
  // It is no fault of a removed project that its tree is gone too.
  const findings = missing
    ? report.findings.filter(({ rule }) => rule !== 'bad-version')
    : report.findings;
  const removal =
    name === '.'
      ? 'the tree beside the configuration is gone from `projects`'
      : `${quote(name)} is no longer among \`projects\``;
  const loosened = [...report.loosened, removal];
  return { ...report, project: name, findings, loosened };
}

/**
 * A monorepo's report has one flat list, so the series `orders` of the project
 * `api` is listed as `api/orders`. The entry `api` keeps only what is said of
 * all its series.
 */
function flattened(report: ProjectReport): ProjectReport[] {
  const { project, projects, notes, loosened, compared } = report;
  if (!projects) return [report];

  const ofProject = {
    ...skippedReport(),
    skipped: undefined,
    project,
    notes,
    loosened,
    compared,
  };
  const ofSeries = projects.map((series) => ({
    ...series,
    project: posix.join(project, series.project),
  }));
  return [ofProject, ...ofSeries];
}

function reviewPart(
  part: ListedProject,
  config: Config,
  { head, base }: Sides,
  isSkipped: boolean,
): ReviewedProject {
  let result: Review | undefined;
  function reviewOnce(): Review {
    result ??= review(part.options, head, base, config);
    return result;
  }
  const report = isSkipped ? skippedReport() : reviewOnce().report;
  return { ...part, config, review: reviewOnce, report };
}

/**
 * Reviews the head's projects, and skips those that the change cannot affect.
 */
async function reviewParts(
  options: ProjectOptions,
  topConfig: Config,
  sides: Sides,
): Promise<ReviewedProject[]> {
  const { head, base } = sides;
  const parts = await listProjects(head, topConfig, options);
  const projects = parts.map((part) => {
    const isTop = part.options === options;
    const config = isTop ? topConfig : loadConfig(head, part.options);
    const inputs = inputsOf(head, config, part.options);
    // The list of projects is an input too, so a project is read when it joins.
    if (topConfig.file !== undefined) inputs.unshift(topConfig.file);
    return { part, config, inputs };
  });

  let touched: string[] | undefined;
  if (base && isMonorepo(topConfig, options)) {
    const allInputs = projects.flatMap(({ inputs }) => inputs);
    touched = sides.touched?.(allInputs.filter(isInRepository));
  }

  return projects.map(({ part, config, inputs }) => {
    const isSkipped = touched !== undefined && areUntouched(inputs, touched);
    return reviewPart(part, config, sides, isSkipped);
  });
}

/** Reviews one tree, or every project of a monorepo. */
export async function reviewAll(
  options: ProjectOptions,
  sides: Sides,
): Promise<Reviews> {
  const topConfig = loadConfig(sides.head, options);
  const parts = await reviewParts(options, topConfig, sides);
  const removed = await removedParts(options, parts, sides.base);
  const ofRemoved = removed.map((part) => reviewRemovedProject(part, sides));
  const identity = identityOf(topConfig, options, sides);

  if (!isMonorepo(topConfig, options) && removed.length === 0) {
    const { report } = parts[0] as ReviewedProject;
    return { ...identity, parts, report };
  }

  const ofParts = parts.map(({ name = '.', report }) => ({
    project: name,
    ...report,
  }));
  const projects = [...ofParts, ...ofRemoved].flatMap(flattened);
  return { ...identity, parts, report: combinedReport(projects) };
}
