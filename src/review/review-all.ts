import { posix } from 'node:path';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { liesIn } from '../model/paths.js';
import { quote } from '../model/words.js';
import { CONFIG_NAMES } from '../source/config-file.js';
import type { Touched } from '../store/git/touched.js';
import { joinPath, parentOf, pathFrom } from '../store/paths.js';
import type { Store } from '../store/store.js';
import { combinedReport, skippedReport } from './combine.js';
import { type Identity, identityOf } from './identity.js';
import { isMonorepo, type Part, partsOf } from './parts.js';
import {
  homeOf,
  loadConfig,
  patternsIn,
  type ProjectOptions,
  schemaFolders,
  sourceOf,
} from './project.js';
import type { ProjectReport, Report } from './report.js';
import { review } from './review.js';
import type { Review } from './types.js';

export interface ReviewedPart extends Part {
  config: Config;
  report: Report;
  /** Reads the tree, if that was spared so far. */
  review: () => Review;
}

export interface Reviews extends Identity {
  report: Report;
  parts: ReviewedPart[];
}

export interface Sides {
  head: Store;
  base?: Store;
  /** Lets a monorepo pass over the projects whose files are the base's. */
  touched?: Touched;
}

/**
 * The files that a project's schemas refer to, which may lie in a folder that
 * projects share.
 */
function referredSchemas(
  store: Store,
  config: Config,
  options: ProjectOptions,
): Set<string> {
  const files = new Set(
    Object.values(config.schemas ?? {}).map((path) =>
      pathFrom(homeOf(config, options), path),
    ),
  );
  for (const file of files) {
    const [bytes] =
      !file.startsWith('..') && store.kind(file) === 'file'
        ? store.read([file])
        : [];
    const references =
      bytes instanceof Buffer
        ? bytes
            .toString()
            .matchAll(/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g)
        : [];
    for (const [, path = ''] of references) {
      files.add(pathFrom(parentOf(file), path));
    }
  }
  return files;
}

/** All that a project's result depends on. */
function inputsOf(
  store: Store,
  config: Config,
  options: ProjectOptions,
): string[] {
  const patterns = patternsIn(config, options).flatMap((pattern) => [
    pattern,
    ...pattern.working,
  ]);
  const sources =
    patterns.length > 0
      ? patterns.map(({ folder }) => folder)
      : [sourceOf(config, options).source];
  const configs = config.file === undefined ? [] : [config.file];
  return [
    ...sources,
    ...configs,
    ...CONFIG_NAMES.map((name) => joinPath(options.directory, name)),
    ...schemaFolders(config, options),
    ...referredSchemas(store, config, options),
  ];
}

/**
 * The projects that only the base lists get one last review, or taking one off
 * the list would unfreeze it.
 */
async function droppedParts(
  options: ProjectOptions,
  parts: readonly Part[],
  base?: Store,
): Promise<Part[]> {
  try {
    const earlier = base
      ? await partsOf(base, loadConfig(base, options), options)
      : [];
    const listed = new Set(parts.map((part) => part.options.directory));
    const hadVersions = (part: Part): boolean =>
      part.name !== undefined ||
      (base !== undefined && !review(part.options, base).missing);
    return earlier.filter(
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
  { name = '.', options }: Part,
  { head, base }: Sides,
): ProjectReport {
  const { report, missing } = review(options, head, base);
  const findings = report.findings.filter(
    ({ rule }) => !missing || rule !== 'bad-version',
  );
  return {
    ...report,
    project: name,
    findings,
    loosened: [
      ...report.loosened,
      name === '.'
        ? 'the tree beside the configuration is gone from `projects`'
        : `${quote(name)} is no longer among \`projects\``,
    ],
  };
}

/**
 * A project's series stand beside it, under its name. The project itself keeps
 * what is said of them all.
 */
function flattened(report: ProjectReport): ProjectReport[] {
  const { project, projects, notes, loosened, compared } = report;
  if (!projects) return [report];
  const series = projects.map((each) => ({
    ...each,
    project: posix.join(project, each.project),
  }));
  return [
    {
      ...skippedReport(),
      skipped: undefined,
      project,
      notes,
      loosened,
      compared,
    },
    ...series,
  ];
}

/** Reviews one tree, or every project of a monorepo. */
export async function reviewAll(
  options: ProjectOptions,
  sides: Sides,
): Promise<Reviews> {
  const { head, base } = sides;
  const top = loadConfig(head, options);
  const many = isMonorepo(top, options);
  const found = await partsOf(head, top, options);
  const configs = found.map((part) =>
    part.options === options ? top : loadConfig(head, part.options),
  );
  // The list counts too, so that a project is read when it joins.
  const list = top.file === undefined ? [] : [top.file];
  const inputs = found.map((part, at) => [
    ...list,
    ...inputsOf(head, configs[at] as Config, part.options),
  ]);
  const isInside = (path: string): boolean =>
    !/^(?:\.\.(?:\/|$)|\/|\w:)/.test(path);
  const touched =
    many && base ? sides.touched?.(inputs.flat().filter(isInside)) : undefined;
  const isSpared = (paths: string[] = []): boolean =>
    !!touched &&
    paths.every(
      (path) =>
        isInside(path) &&
        !touched.some((each) => liesIn(each, path) || liesIn(path, each)),
    );

  const parts = found.map((part, at): ReviewedPart => {
    let result: Review | undefined;
    const config = configs[at] as Config;
    const run = (): Review =>
      (result ??= review(part.options, head, base, config));
    return {
      ...part,
      config,
      review: run,
      report: isSpared(inputs[at]) ? skippedReport() : run().report,
    };
  });
  const dropped = (await droppedParts(options, parts, base)).map((part) =>
    reviewRemovedProject(part, sides),
  );
  const identity = identityOf(top, options, sides);
  if (!many && dropped.length === 0) {
    return { ...identity, parts, report: (parts[0] as ReviewedPart).report };
  }
  return {
    ...identity,
    parts,
    report: combinedReport(
      [
        ...parts.map(({ name = '.', report }) => ({
          project: name,
          ...report,
        })),
        ...dropped,
      ].flatMap(flattened),
    ),
  };
}
