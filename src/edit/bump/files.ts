// Decides which file the version is read from, and which files a bump writes.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { lineAt } from '../../model/value/lines.js';
import { quote } from '../../model/words.js';
import { homeOf, type ProjectOptions } from '../../review/project.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, pathFrom } from '../../store/paths.js';
import { blamingFile, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { isTooling } from './ecosystems/npm.js';
import { spellingAt, findVersions } from './find-version.js';
import type { Spelling } from './spelling.js';
import { exists, expand, type Target, targetOf } from './targets.js';
import { openText, versionsIn } from './version-text.js';

/** Which files a bump reads and writes. */
export interface BumpFiles {
  from: Target;
  targets: Target[];
  changelog?: string;
  /**
   * The files beside `from` that may hold a version too. They are not written,
   * but get a warning if they are left at the old version.
   */
  otherVersionFiles: string[];
  /** Whether the members of a workspace that have the same version move too. */
  movesMembers: boolean;
  /** Whether the places that followed the last release move too. */
  learns: boolean;
}

/** What flags or inputs say. Paths start at the working directory. */
export interface FileChoices {
  from?: string;
  files?: readonly string[];
  learn?: boolean;
}

/** The version that a file states. */
export interface StatedVersion {
  version: string;
  file: string;
  line: number;
  spelling?: Spelling;
}

/** The version that a target holds, or nothing when its file is missing. */
export function readStated(
  store: Store,
  target: Target,
): StatedVersion | undefined {
  const { file } = target;
  return blamingFile(file, () => {
    const bytes = readFile(store, file);
    if (!bytes) return undefined;

    const { text } = openText(bytes);
    const document = { path: file, text };
    const occurrences = findVersions(document, target);
    const [version] = versionsIn(text, occurrences);
    const [first] = occurrences;
    if (version === undefined || !first) return undefined;

    return {
      version,
      file,
      line: lineAt(text, first.start),
      spelling: spellingAt(document, first),
    };
  });
}

export function requireStated(store: Store, target: Target): StatedVersion {
  const stated = readStated(store, target);
  if (stated) return stated;
  throw new UsageError(
    `${quote(target.file)} does not exist, ` +
      'so there is no version to start from. Correct `from`.',
    target.place,
  );
}

/**
 * The version that a target holds, or nothing when its file is missing or
 * broken. In an earlier commit, for example, that only means that there was no
 * version yet.
 */
export function tryReadVersion(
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
function versionFilesIn(store: Store, folder: string): string[] {
  const possible = ECOSYSTEMS.flatMap(
    (ecosystem) => ecosystem.versionFiles?.(store, folder) ?? [],
  );
  const files = [...new Set(possible)].filter((file) => exists(store, file));
  const tooling = files.filter(
    (file) =>
      tryReadVersion(store, { file }) !== undefined && isTooling(store, file),
  );
  return [...files.filter((file) => !tooling.includes(file)), ...tooling];
}

function statesVersion(store: Store, file: string): boolean {
  return readStated(store, { file, optional: true }) !== undefined;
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
  if (named.length > 0) return true;

  const candidates = versionFilesIn(store, homeOf(config, options));
  return candidates.some((file) => statesVersion(store, file));
}

/** The `from` of a flag or an input, or else that of the configuration. */
function explicitFrom(
  config: Config,
  options: ProjectOptions,
  choices: FileChoices,
): Target | undefined {
  if (choices.from !== undefined) {
    return targetOf(choices.from, options.directory);
  }

  const configured = config.bump?.from;
  if (!configured) return undefined;
  const place = config.placeOf(['bump', 'from']);
  return targetOf(configured, homeOf(config, options), place);
}

/** Of the files that flags or inputs name, package.json wins over the first. */
function fromAmongNamed(
  named: readonly Target[],
  directory: string,
): Target | undefined {
  const manifest = joinPath(directory, 'package.json');
  return named.find(({ file }) => file === manifest) ?? named[0];
}

/** `listed` are the targets of the bump that exist. */
function detectFrom(store: Store, folder: string, listed: Target[]): Target {
  const candidates = versionFilesIn(store, folder);
  const stating = candidates.find((file) => statesVersion(store, file));
  if (stating !== undefined) return { file: stating };
  if (listed[0]) return listed[0];
  // Reading this file gives an error that says how to add a version to it.
  if (candidates[0] !== undefined) return { file: candidates[0] };

  throw new UsageError(
    'No file here holds a version. Add a package.json or a VERSION file, ' +
      'or name one as `from` under `bump`.',
  );
}

function changelogOf(
  store: Store,
  config: Config,
  folder: string,
): string | undefined {
  const configured = config.bump?.changelog;
  if (configured === undefined) return undefined;
  const file = pathFrom(folder, configured);
  return file && blamingFile(file, () => resolveInside(store, file));
}

/**
 * Flags and inputs win over the configuration. When they name files, only those
 * files are written.
 */
export function chooseFiles(
  store: Store,
  config: Config,
  options: ProjectOptions,
  choices: FileChoices,
): BumpFiles {
  const folder = homeOf(config, options);
  const named = (choices.files ?? []).map((file) =>
    targetOf(file, options.directory),
  );
  const configured = (config.bump?.files ?? []).map((file, index) =>
    targetOf(file, folder, config.placeOf(['bump', 'files', index])),
  );
  const hasNamed = named.length > 0;
  const existing = (hasNamed ? named : configured).flatMap((target) =>
    expand(store, target),
  );

  let from = explicitFrom(config, options, choices);
  if (from) {
    // A glob stands for its first match.
    from = expand(store, from)[0] ?? from;
  } else if (hasNamed) {
    from = fromAmongNamed(existing, options.directory);
  }
  from ??= detectFrom(store, folder, existing);

  return {
    from,
    targets: hasNamed ? named : [from, ...configured],
    changelog: changelogOf(store, config, folder),
    otherVersionFiles: versionFilesIn(store, folder).filter(
      (file) => file !== from.file,
    ),
    movesMembers: !hasNamed && config.projects === undefined,
    learns: choices.learn ?? (config.bump?.learn === true && !hasNamed),
  };
}
