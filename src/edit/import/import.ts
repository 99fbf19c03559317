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
import { listOf, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import { CONFIG_NAMES, findConfig } from '../../source/config-file.js';
import {
  folderContains,
  realPath,
  relativeWithSlashes,
} from '../../store/disk-paths.js';
import { folderStore } from '../../store/folder-store.js';
import { findRoot } from '../../store/git/commits.js';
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
import { type Proof, proveImport } from './prove.js';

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
  after: Size;
  /**
   * How many of the copies' files come back byte for byte. The others are data
   * that comes back equal in value.
   */
  exact: number;
  skipped: Skipped;
  warnings: string[];
}

// A warning names at most this many files.
const MOST_LISTED = 5;

function sizeOf(files: readonly Buffer[]): Size {
  return {
    files: files.length,
    bytes: files.reduce((sum, { length }) => sum + length, 0),
  };
}

function existsAlready(path: string): UsageError {
  return new UsageError(
    `${quote(path)} exists already, and an import overwrites nothing. ` +
      'Name a new folder with `--out`.',
  );
}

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

  const configFiles = CONFIG_NAMES.filter((name) => name !== 'package.json');
  for (const name of [DEFAULT_SOURCE, ...configFiles]) {
    const path = join(out, name);
    if (lstatSync(path, { throwIfNoEntry: false })) throw existsAlready(path);
  }
  if (findConfig(folderStore(out), '')) {
    throw new UsageError(
      'package.json has a `semverist` key, ' +
        'and the new configuration would hide it. ' +
        'Remove the key, or name a new folder with `--out`.',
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
      `\`--tags\` needs a git repository, and ${quote(folder)} is none.`,
    );
  }
  const pathInTag = relativeWithSlashes(root, resolve(folder, path));
  return findTagged({ root }, tags, pathInTag, skipped);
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
    throw new UsageError(
      `There is no copy to import${why}. ` +
        'Folders or tags must be named like `1.2.0`, `v1.2` or `version-1.2`.',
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
  const isInTree = (path: string): boolean =>
    path.startsWith(`${DEFAULT_SOURCE}/`);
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

function warningsOf({ text }: ImportPlan, { losingComments }: Proof): string[] {
  const listed = (paths: readonly string[]): string =>
    listOf(paths.map(quote), MOST_LISTED);

  const warnings: string[] = [];
  if (losingComments.length > 0) {
    warnings.push(
      `Some versions of ${listed(losingComments)} lose their comments. ` +
        'If that matters, use `--whole-files`.',
    );
  }
  if (text.length > 0) {
    warnings.push(
      'Listed under `text`, and so neither merged nor judged: ' +
        `${listed(text)}.`,
    );
  }
  return warnings;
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
      `${quote(options.copies)} is no folder. Check the path.`,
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

  progress?.('Writing');
  writePlan(out, plan);
  return {
    versions: copies.map(({ version }) => nameOf(version)),
    before: sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
    after: sizeOf([...plan.files.values()]),
    exact: proof.exact,
    skipped: skipped.sort(),
    warnings: warningsOf(plan, proof),
  };
}
