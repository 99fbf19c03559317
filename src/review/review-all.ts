import { UsageError } from '../model/errors.js';
import { liesIn } from '../model/paths.js';
import { quote } from '../model/words.js';
import type { Config } from '../model/config/settings.js';
import type { Touched } from '../store/git/touched.js';
import { CONFIG_NAMES } from '../source/config-file.js';
import { joinPath, parentOf, pathFrom } from '../store/paths.js';
import type { Store } from '../store/store.js';
import { isMonorepo, type Part, partsOf } from './parts.js';
import { homeOf, loadConfig, type ProjectOptions, sourceOf } from './project.js';
import { combined, type ProjectReport, quietReport, type Report } from './report.js';
import { type Review, review } from './review.js';

export interface ReviewedPart extends Part {
  config: Config;
  report: Report;
  /** Reads the tree, if that was spared so far. */
  review: () => Review;
}

export interface Reviews {
  report: Report;
  parts: ReviewedPart[];
  /** What tells this use's comment from another's. */
  key: string;
}

export interface Sides {
  head: Store;
  base?: Store;
  /** Lets a monorepo pass over the projects whose files are the base's. */
  touched?: Touched;
}

/** All that a project's result depends on. */
function inputsOf(config: Config, options: ProjectOptions): string[] {
  const schemas = Object.values(config.schemas ?? {}).map((path) =>
    parentOf(pathFrom(homeOf(config, options), path)),
  );
  const configs = config.file === undefined ? [] : [config.file];
  return [
    sourceOf(config, options).source,
    ...configs,
    ...CONFIG_NAMES.map((name) => joinPath(options.directory, name)),
    ...schemas,
  ];
}

/** The projects that only the base lists get one last review, or taking one off the list would unfreeze it. */
async function droppedParts(options: ProjectOptions, parts: readonly Part[], base?: Store): Promise<Part[]> {
  try {
    const earlier = base ? await partsOf(base, loadConfig(base, options), options) : [];
    const listed = new Set(parts.map((part) => part.options.directory));
    return earlier.filter(({ name, options: { directory } }) => name !== undefined && !listed.has(directory));
  } catch (error) {
    // A base whose configuration is broken must not block the change that mends it.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

function farewell({ name = '.', options }: Part, { head, base }: Sides): ProjectReport {
  const { report, project } = review(options, head, base);
  const gone = project.composition.tree.form === 'missing';
  const findings = report.findings.filter(({ rule }) => !gone || rule !== 'bad-version');
  return {
    ...report,
    project: name,
    findings,
    loosened: [...report.loosened, `${quote(name)} is no longer among \`projects\``],
  };
}

/** Reviews one tree, or every project of a monorepo. */
export async function reviewAll(options: ProjectOptions, sides: Sides): Promise<Reviews> {
  const { head, base } = sides;
  const top = loadConfig(head, options);
  const many = isMonorepo(top, options);
  const found = await partsOf(head, top, options);
  const configs = found.map((part) => (part.options === options ? top : loadConfig(head, part.options)));
  // The list counts too, so that a project is read when it joins.
  const list = top.file === undefined ? [] : [top.file];
  const inputs = found.map((part, at) => [...list, ...inputsOf(configs[at] as Config, part.options)]);
  const isInside = (path: string): boolean => !/^(?:\.\.(?:\/|$)|\/|\w:)/.test(path);
  const touched = many && base ? sides.touched?.(inputs.flat().filter(isInside)) : undefined;
  const isSpared = (paths: string[] = []): boolean =>
    !!touched &&
    paths.every(
      (path) => isInside(path) && !touched.some((each) => liesIn(each, path) || liesIn(path, each)),
    );

  const parts = found.map((part, at): ReviewedPart => {
    let result: Review | undefined;
    const config = configs[at] as Config;
    const run = (): Review => (result ??= review(part.options, head, base, config));
    return { ...part, config, review: run, report: isSpared(inputs[at]) ? quietReport() : run().report };
  });
  const dropped = (await droppedParts(options, parts, base)).map((part) => farewell(part, sides));
  const key = many ? (top.file ?? '') : sourceOf(top, options).source;
  if (!many && dropped.length === 0) return { key, parts, report: (parts[0] as ReviewedPart).report };
  return {
    key,
    parts,
    report: combined([...parts.map(({ name = '.', report }) => ({ project: name, ...report })), ...dropped]),
  };
}
