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
import { holds, realPath, slashed } from '../../store/disk-paths.js';
import { folderStore } from '../../store/folder-store.js';
import { findRoot } from '../../store/git/commits.js';
import { replaceFolder } from '../replace-folder.js';
import { writeFiles } from '../write-files.js';
import {
  copiesIn,
  type Copy,
  findCopies,
  findTagged,
  inOrder,
  type Origin,
  readCopy,
  type Skipped,
} from './copies.js';
import { type ImportPlan, planImport } from './plan.js';
import { type Proof, proveImport } from './prove.js';

export interface ImportOptions {
  /** The folder of the copies or, with `tags`, of the repository. */
  copies: string;
  /** Copies that a pattern names, in place of that folder's. */
  watched?: Composition;
  out: string;
  tags?: string;
  path?: string;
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

function sizeOf(files: readonly Buffer[]): Size {
  return {
    files: files.length,
    bytes: files.reduce((sum, { length }) => sum + length, 0),
  };
}

function originsOf(
  { tags, path = '.' }: ImportOptions,
  folder: string,
  skipped: Skipped,
): Origin[] {
  const top = findRoot(folder);
  const root = top ?? folder;
  if (tags === undefined) {
    return findCopies(folderStore(root), slashed(root, folder), skipped);
  }
  if (top === undefined) {
    throw new UsageError(
      `\`--tags\` needs a git repository, and ${quote(folder)} is none.`,
    );
  }
  return findTagged(
    { root },
    tags,
    slashed(root, resolve(folder, path)),
    skipped,
  );
}

/**
 * The working directory may have other files. Any other folder must be new or
 * empty.
 */
function refuseTaken(out: string, copies: string, fromTags: boolean): void {
  const cwd = realPath(resolve());
  if (!fromTags && copies !== cwd && holds(copies, out)) {
    throw new UsageError(
      'The output lies among the copies. Name a folder outside them.',
    );
  }
  if (!existsSync(out)) return;
  const taken = (path: string): UsageError =>
    new UsageError(
      `${quote(path)} exists already, and an import overwrites nothing. Name a new folder with \`--out\`.`,
    );
  if (!statSync(out).isDirectory()) throw taken(out);
  for (const name of [DEFAULT_SOURCE, ...CONFIG_NAMES.slice(0, -1)]) {
    if (lstatSync(join(out, name), { throwIfNoEntry: false })) {
      throw taken(join(out, name));
    }
  }
  if (findConfig(folderStore(out), '')) {
    throw new UsageError(
      'package.json has a `semverist` key, and the new configuration would hide it. Remove the key, or name a new folder with `--out`.',
    );
  }
  if (out !== cwd && readdirSync(out).length > 0) throw taken(out);
}

function write(out: string, { files, modes }: ImportPlan): void {
  const source = join(out, DEFAULT_SOURCE);
  const inSource = (path: string): boolean =>
    path.startsWith(`${DEFAULT_SOURCE}/`);
  replaceFolder(source, (staged) => {
    for (const [path, bytes] of files) {
      if (!inSource(path)) continue;
      const target = join(staged, path.slice(DEFAULT_SOURCE.length));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, bytes, {
        flag: 'wx',
        mode: modes.has(path) ? 0o777 : 0o666,
      });
    }
  });
  try {
    writeFiles(
      out,
      [...files]
        .filter(([path]) => !inSource(path))
        .map(([file, bytes]) => ({ file, bytes })),
    );
  } catch (error) {
    rmSync(source, { recursive: true });
    throw error;
  }
}

function warningsOf({ text }: ImportPlan, { losingComments }: Proof): string[] {
  const names = (paths: readonly string[]): string =>
    listOf(paths.map(quote), 5);
  return [
    ...(losingComments.length > 0
      ? [
          `Some versions of ${names(losingComments)} lose their comments. If that matters, use \`--whole-files\`.`,
        ]
      : []),
    ...(text.length > 0
      ? [
          `Listed under \`text\`, and so neither merged nor judged: ${names(text)}.`,
        ]
      : []),
  ];
}

function readCopies(
  options: ImportOptions,
  folder: string,
  out: string,
  skipped: Skipped,
): Copy[] {
  const origins = inOrder(originsOf(options, folder, skipped));
  if (origins.length === 0) {
    throw new UsageError(
      `There is no copy to import${skipped[0] ? `: ${skipped[0]}` : ''}. Folders or tags must be named like \`1.2.0\`, \`v1.2\` or \`version-1.2\`.`,
    );
  }
  const root = findRoot(folder) ?? folder;
  if (
    options.tags === undefined &&
    origins.some((origin) => holds(join(root, origin.folder), out))
  ) {
    throw outputInCopy();
  }
  return origins.map((origin) => {
    options.progress?.(`Reading ${origin.label}`);
    return readCopy(origin, skipped);
  });
}

const outputInCopy = (): UsageError =>
  new UsageError('The output lies in a copy. Name a folder outside them.');

/**
 * Makes a tree of full copies. It writes only after it has composed them back.
 */
export function importCopies(options: ImportOptions): Imported {
  const { wholeFiles = false, progress = () => undefined } = options;
  const [folder, out] = [
    realPath(resolve(options.copies)),
    realPath(resolve(options.out)),
  ];
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `${quote(options.copies)} is no folder. Check the path.`,
    );
  }
  refuseTaken(out, folder, options.tags !== undefined);
  const skipped: Skipped = [];
  const copies = options.watched
    ? copiesIn(options.watched, skipped)
    : readCopies(options, folder, out, skipped);
  const { watched } = options;
  const root = findRoot(folder) ?? folder;
  if (
    watched?.versions.some((version) =>
      holds(join(root, watched.layout.placeOf(version)), out),
    )
  ) {
    throw outputInCopy();
  }
  progress('Comparing the copies');
  const plan = planImport(copies, wholeFiles);
  const proof = proveImport(plan, copies, wholeFiles, (label) =>
    progress(`Proving ${label}`),
  );
  progress('Writing');
  write(out, plan);
  return {
    versions: copies.map(({ version }) => nameOf(version)),
    before: sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
    after: sizeOf([...plan.files.values()]),
    exact: proof.exact,
    skipped: skipped.sort(),
    warnings: warningsOf(plan, proof),
  };
}
