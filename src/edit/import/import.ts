// This folder is `semverist import`, which turns full copies into a tree.
//
// Start at `importCopies` below. origins.ts finds the copies and copies.ts
// reads them. plan.ts works out the tree in memory, and prove.ts composes that
// tree and compares it with the copies. Only then is anything written.

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { nameOf } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import { findConfig, OWN_CONFIG_NAMES } from '../../source/config-file.js';
import { discoverPatterns } from '../../source/copies/discover.js';
import {
  folderContains,
  realPath,
  relativeWithSlashes,
} from '../../store/disk-paths.js';
import { folderStore } from '../../store/folder-store.js';
import { findRoot } from '../../store/git/commits.js';
import { joinPath } from '../../store/paths.js';
import { replaceFolder } from '../replace-folder.js';
import { writeFiles } from '../write-files.js';
import { type Copy, readCopy, watchedCopies } from './copies.js';
import {
  findCopies,
  findTagged,
  inOrder,
  type Origin,
  type Skipped,
} from './origins.js';
import { type ImportPlan, planImport } from './plan.js';
import { proveImport } from './prove.js';
import { settingsLeftBehind, warningsOf } from './warnings.js';

interface ImportOptions {
  /** The folder of the copies or, with `tags`, of the repository. */
  copies: string;
  /** The copies that a pattern names, to import instead of the folder. */
  watched?: Composition;
  out: string;
  /** A glob of the tags to import. */
  tags?: string;
  /** The folder to import from each tag. */
  path?: string;
  /** Whether a changed file is stored whole, and not as its difference. */
  wholeFiles?: boolean;
  progress?: (step: string) => void;
}

export interface Size {
  files: number;
  bytes: number;
}

export interface Imported {
  versions: string[];
  before: Size;
  /** All that was written, with the configuration. */
  after: Size;
  /** The tree alone, which is what takes the place of the copies. */
  tree: Size;
  /**
   * How many of the copies' files come back byte for byte. The others are data
   * that comes back equal in value.
   */
  exact: number;
  skipped: Skipped;
  warnings: string[];
}

function sizeOf(files: readonly Buffer[]): Size {
  return {
    files: files.length,
    bytes: files.reduce((sum, { length }) => sum + length, 0),
  };
}

function isInTree(path: string): boolean {
  return path.startsWith(`${DEFAULT_SOURCE}/`);
}

function existsAlready(path: string): UsageError {
  return new UsageError(
    `${quote(path)} already exists, and an import overwrites nothing. ` +
      'Name a new folder with `--out`.',
  );
}

// How to get from a configuration for copies to one for their tree.
const STEPS_TO_SWITCH =
  'To switch to a tree, run this again with `--out tree`. ' +
  'Copy the settings that you want to keep, such as `frozen` and `accept`, ' +
  'into `tree/semverist.yml`. Then move that file and `tree/versions` here, ' +
  'in place of the old configuration.';

/**
 * The working directory may have other files. Any other folder must be new or
 * empty.
 */
function refuseTakenOutput(
  out: string,
  copies: string,
  isFromTags: boolean,
): void {
  const workingDirectory = realPath(resolve());
  if (
    !isFromTags &&
    copies !== workingDirectory &&
    folderContains(copies, out)
  ) {
    throw new UsageError(
      'The output lies among the copies. Name a folder outside them.',
    );
  }
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw existsAlready(out);

  const taken = [DEFAULT_SOURCE, ...OWN_CONFIG_NAMES].find((name) =>
    lstatSync(join(out, name), { throwIfNoEntry: false }),
  );
  if (taken !== undefined) {
    const isOwnConfig = taken !== DEFAULT_SOURCE && out === workingDirectory;
    if (!isOwnConfig) throw existsAlready(join(out, taken));
    throw new UsageError(
      `${quote(taken)} already exists, and an import overwrites nothing. ` +
        STEPS_TO_SWITCH,
    );
  }
  if (findConfig(folderStore(out), '')) {
    throw new UsageError(
      'package.json has a `semverist` key, ' +
        'and the new configuration would hide it. ' +
        (out === workingDirectory
          ? STEPS_TO_SWITCH
          : 'Name a new folder with `--out`.'),
    );
  }
  if (out !== workingDirectory && readdirSync(out).length > 0) {
    throw existsAlready(out);
  }
}

/** `places` are the copies' paths in the repository that `folder` lies in. */
function refuseOutputInCopy(
  out: string,
  folder: string,
  places: readonly string[],
): void {
  const root = findRoot(folder) ?? folder;
  if (places.some((place) => folderContains(join(root, place), out))) {
    throw new UsageError(
      'The output lies in a copy. Name a folder outside them.',
    );
  }
}

function originsOf(
  { tags, path = '.' }: ImportOptions,
  folder: string,
  skipped: Skipped,
): Origin[] {
  const gitRoot = findRoot(folder);
  const root = gitRoot ?? folder;
  if (tags === undefined) {
    return findCopies(
      folderStore(root),
      relativeWithSlashes(root, folder),
      skipped,
    );
  }

  if (gitRoot === undefined) {
    throw new UsageError(
      `\`--tags\` needs a git repository, and ${quote(folder)} is not in one.`,
    );
  }
  const pathInTag = relativeWithSlashes(root, resolve(folder, path));
  return findTagged({ root }, tags, pathInTag, skipped);
}

/** For copies that are not plain folders, such as `api/v1.yaml`. */
function patternAdvice(folder: string): string {
  const root = findRoot(folder) ?? folder;
  const [likely] = discoverPatterns(
    folderStore(root),
    relativeWithSlashes(root, folder),
  );
  if (!likely) {
    return "For other names, give a pattern such as `--copies 'api/v{version}.yaml'` in place of the folder.";
  }
  const start = relativeWithSlashes(realPath(resolve()), folder);
  const flag = `--copies '${joinPath(start, likely.pattern)}'`;
  return `For these copies, give ${quote(flag)} in place of the folder.`;
}

function readCopies(
  options: ImportOptions,
  folder: string,
  out: string,
  skipped: Skipped,
): Copy[] {
  const { watched, tags, progress } = options;
  if (watched) {
    const copies = watchedCopies(watched, skipped);
    const places = watched.versions.map((version) =>
      watched.layout.placeOf(version),
    );
    refuseOutputInCopy(out, folder, places);
    return copies;
  }

  const origins = inOrder(originsOf(options, folder, skipped));
  if (origins.length === 0) {
    const why = skipped[0] ? `: ${skipped[0]}` : '';
    const advice = tags === undefined ? ` ${patternAdvice(folder)}` : '';
    throw new UsageError(
      `There is no copy to import${why}. ` +
        'Folders or tags must be named like `1.2.0`, `v1.2` or `version-1.2`.' +
        advice,
    );
  }
  if (tags === undefined) {
    const places = origins.map((origin) => origin.folder);
    refuseOutputInCopy(out, folder, places);
  }

  return origins.map((origin) => {
    progress?.(`Reading ${origin.label}`);
    return readCopy(origin, skipped);
  });
}

/** Writes the tree and then its configuration, or else neither. */
function writePlan(out: string, { files, modes }: ImportPlan): void {
  const tree = join(out, DEFAULT_SOURCE);
  replaceFolder(tree, (staged) => {
    for (const [path, bytes] of files) {
      if (!isInTree(path)) continue;
      const target = join(staged, path.slice(DEFAULT_SOURCE.length));
      const mode = modes.has(path) ? 0o777 : 0o666;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, bytes, { flag: 'wx', mode });
    }
  });

  const otherFiles = [...files]
    .filter(([path]) => !isInTree(path))
    .map(([file, bytes]) => ({ file, bytes }));
  try {
    writeFiles(out, otherFiles);
  } catch (error) {
    rmSync(tree, { recursive: true });
    throw error;
  }
}

/**
 * Makes a tree of full copies. It writes only after it has composed the copies
 * back from that tree.
 */
export function importCopies(options: ImportOptions): Imported {
  const { wholeFiles = false, progress } = options;
  const folder = realPath(resolve(options.copies));
  const out = realPath(resolve(options.out));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `${quote(options.copies)} is not a folder. Check the path.`,
    );
  }
  refuseTakenOutput(out, folder, options.tags !== undefined);

  const skipped: Skipped = [];
  const copies = readCopies(options, folder, out, skipped);

  progress?.('Comparing the copies');
  const plan = planImport(copies, wholeFiles);
  const proof = proveImport(plan, copies, wholeFiles, (label) =>
    progress?.(`Proving ${label}`),
  );

  const warnings = [
    ...warningsOf(copies, plan, proof),
    ...settingsLeftBehind(folderStore(realPath(resolve()))),
  ];
  const treeFiles = [...plan.files].filter(([path]) => isInTree(path));

  progress?.('Writing');
  writePlan(out, plan);
  return {
    versions: copies.map(({ version }) => nameOf(version)),
    before: sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
    after: sizeOf([...plan.files.values()]),
    tree: sizeOf(treeFiles.map(([, bytes]) => bytes)),
    exact: proof.exact,
    skipped: skipped.sort(),
    warnings,
  };
}
