import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { lineAt } from '../../model/value/lines.js';
import { quote } from '../../model/words.js';
import { homeOf, type ProjectOptions } from '../../review/project.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, pathFrom } from '../../store/paths.js';
import { blaming, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { isTooling } from './ecosystems/npm.js';
import { spellingAt, spotsIn } from './find-version.js';
import type { Spelling } from './spelling.js';
import { exists, expand, type Target, targetOf } from './targets.js';
import { openText, versionsIn } from './version-text.js';

/** Which files a bump reads and writes. */
export interface BumpFiles {
  from: Target;
  targets: Target[];
  changelog?: string;
  /**
   * The other files of the project's folder that hold a version, which may be
   * this one.
   */
  otherHomes: string[];
  /** Whether the members of a workspace that have the same version move too. */
  movesMembers: boolean;
  /** Whether the places that followed the last release move too. */
  learns: boolean;
}

/** What flags or inputs say, from the working directory. */
export interface FileChoices {
  from?: string;
  files?: readonly string[];
  learn?: boolean;
}

export interface Stated {
  version: string;
  file: string;
  line: number;
  spelling?: Spelling;
}

/** The version that a target holds, or nothing when its file is missing. */
export function readStated(store: Store, target: Target): Stated | undefined {
  const { file } = target;
  return blaming(file, () => {
    const bytes = readFile(store, file);
    if (!bytes) return undefined;
    const { text } = openText(bytes);
    const spots = spotsIn({ path: file, text }, target);
    const [version] = versionsIn(text, spots);
    const [spot] = spots;
    if (version === undefined || !spot) return undefined;
    return {
      version,
      file,
      line: lineAt(text, spot.start),
      spelling: spellingAt({ path: file, text }, spot),
    };
  });
}

export function requireStated(store: Store, target: Target): Stated {
  const stated = readStated(store, target);
  if (stated) return stated;
  throw new UsageError(
    `${quote(target.file)} does not exist, so there is no version to start from. Correct \`from\`.`,
    target.place,
  );
}

/**
 * In an earlier commit, a file that is missing or broken only means that there
 * was no version yet.
 */
export function earlierVersion(
  store: Store,
  target: Target,
): string | undefined {
  try {
    return readStated(store, target)?.version;
  } catch (error) {
    if (error instanceof UsageError && error.place) return undefined;
    throw error;
  }
}

/** The files that may hold a project's version, the likeliest first. */
function homesIn(store: Store, folder: string): Target[] {
  const all = ECOSYSTEMS.flatMap(
    (ecosystem) => ecosystem.homes?.(store, folder) ?? [],
  );
  const files = [...new Set(all)].filter((file) => exists(store, file));
  const tooling = files.filter(
    (file) =>
      earlierVersion(store, { file }) !== undefined && isTooling(store, file),
  );
  return [...files.filter((file) => !tooling.includes(file)), ...tooling].map(
    (file) => ({ file }),
  );
}

/** A monorepo's project need not have a version. */
export function hasVersion(
  store: Store,
  config: Config,
  options: ProjectOptions,
  { files = [] }: FileChoices,
): boolean {
  if (config.bump?.from ?? config.bump?.files) return true;
  const named = files.flatMap((file) =>
    expand(store, targetOf(file, options.directory)),
  );
  return (
    named.length > 0 ||
    homesIn(store, homeOf(config, options)).some((each) =>
      readStated(store, { ...each, optional: true }),
    )
  );
}

function detect(store: Store, folder: string, listed: Target[]): Target {
  const known = homesIn(store, folder);
  const found =
    known.find((each) => readStated(store, { ...each, optional: true })) ??
    listed[0] ??
    known[0];
  if (found) return found;
  throw new UsageError(
    'No file here holds a version. Add a package.json or a VERSION file, or name one as `from` under `bump`.',
  );
}

/**
 * Flags and inputs win over the configuration. Files named by them are the only
 * ones written.
 */
export function chooseFiles(
  store: Store,
  config: Config,
  options: ProjectOptions,
  choices: FileChoices,
): BumpFiles {
  const home = homeOf(config, options);
  const { from: configured, files = [], changelog } = config.bump ?? {};
  const named =
    choices.files?.map((file) => targetOf(file, options.directory)) ?? [];
  const listed = files.map((file, at) =>
    targetOf(file, home, config.placeOf(['bump', 'files', at])),
  );
  const present = (named.length > 0 ? named : listed).flatMap((target) =>
    expand(store, target),
  );
  const manifest = present.find(
    ({ file }) => file === joinPath(options.directory, 'package.json'),
  );
  const chosen =
    (choices.from === undefined
      ? undefined
      : targetOf(choices.from, options.directory)) ??
    (configured &&
      targetOf(configured, home, config.placeOf(['bump', 'from'])));
  const from = chosen
    ? (expand(store, chosen)[0] ?? chosen)
    : ((named.length > 0 ? (manifest ?? present[0]) : undefined) ??
      detect(store, home, present));
  const log = changelog === undefined ? undefined : pathFrom(home, changelog);
  return {
    from,
    targets: named.length > 0 ? named : [from, ...listed],
    changelog: log && blaming(log, () => resolveInside(store, log)),
    otherHomes: homesIn(store, home)
      .map(({ file }) => file)
      .filter((file) => file !== from.file),
    movesMembers: named.length === 0 && config.projects === undefined,
    learns:
      choices.learn ?? (config.bump?.learn === true && named.length === 0),
  };
}
