// This folder writes composed versions out as full copies, for `compose --out`.
//
// Start at `writeFolder` below. folders.ts names each version's folder, and
// file-bytes.ts gives each file its content. manifest.ts records what we wrote,
// so that a later run replaces those files and no others.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, UsageError } from '../../model/errors.js';
import type { Level } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import {
  cellsAt,
  type Composition,
  isExecutable,
  type PresentCell,
} from '../../source/compose/composition.js';
import { placeIn } from '../../source/declaration.js';
import { folderContains, realPath } from '../../store/disk-paths.js';
import { replaceFolder } from '../replace-folder.js';
import { fileBytes } from './file-bytes.js';
import { foldersOf, outputOf } from './folders.js';
import { contentsOf, writeManifest } from './manifest.js';
import { writeBeside } from './write-beside.js';

interface WriteOptions {
  /** Where the tree's paths start. Absent for a tree that is in no folder. */
  root?: string;
  /** An absolute path. */
  out: string;
  layout?: string;
  /** The positions of the versions to write; all by default. */
  positions?: readonly number[];
}

/** A version to write, and its folder in the output. */
interface Output {
  position: number;
  folder: string;
}

// The errors of a write whose path, or a part of that path, is taken.
const PATH_TAKEN = ['EEXIST', 'ENOTDIR', 'EISDIR'];

function outputsOf(composition: Composition, options: WriteOptions): Output[] {
  const { versions, config } = composition;
  const positions = options.positions ?? [...versions.keys()];
  const wanted = positions.map((position) => versions[position] as Level);
  const folders =
    options.layout === undefined
      ? foldersOf(wanted, config.layout, config.folders)
      : foldersOf(wanted, options.layout);
  return positions.map((position, index) => ({
    position,
    folder: folders[index] as string,
  }));
}

function refuseOverlap(
  { copies, versions, layout, tree }: Composition,
  root: string,
  out: string,
): void {
  // Copies lie among other files, so only each copy's own place is protected.
  const sources = copies
    ? versions.map((version) => layout.placeOf(version))
    : [tree.source];

  for (const source of sources) {
    const path = realPath(join(root, source));
    if (folderContains(out, path)) {
      throw new UsageError(
        `The output ${quote(out)} holds the source. Name another folder.`,
      );
    }
    if (folderContains(path, out)) {
      throw new UsageError(
        `The output ${quote(out)} lies in the source. ` +
          'Name a folder outside it.',
      );
    }
  }
}

/** Writes a cell's file into the folder of each version that the cell spans. */
function writeCell(
  cell: PresentCell,
  folders: string[],
  madeFolders: Set<string>,
): void {
  const output = outputOf(cell);
  const bytes = fileBytes(cell);
  const mode = isExecutable(cell) ? 0o777 : 0o666;

  for (const folder of folders) {
    const path = join(folder, output);
    const parent = dirname(path);
    try {
      if (!madeFolders.has(parent)) mkdirSync(parent, { recursive: true });
      madeFolders.add(parent);
      writeFileSync(path, bytes, { flag: 'wx', mode });
    } catch (error) {
      if (!PATH_TAKEN.includes(codeOf(error) ?? '')) throw error;
      throw new UsageError(
        `Another attribute is written at the path of ${quote(output)}. ` +
          'Rename one.',
        placeIn(cell.own.layer),
      );
    }
  }
}

function* fileLists(
  composition: Composition,
  outputs: readonly Output[],
): Generator<[folder: string, files: string[]]> {
  for (const { position, folder } of outputs) {
    const cells = cellsAt(composition, position);
    yield [folder, cells.map(({ own }) => own.layer.output)];
  }
}

/** Goes cell by cell, so that only one file's bytes are in memory at a time. */
function writeVersions(
  composition: Composition,
  outputs: readonly Output[],
  top: string,
): { files: number } {
  const folderAt: (string | undefined)[] = [];
  for (const { position, folder } of outputs) {
    const path = join(top, folder);
    mkdirSync(path, { recursive: true });
    folderAt[position] = path;
  }

  const madeFolders = new Set<string>();
  let files = 0;
  for (const cell of composition.present) {
    const folders = folderAt
      .slice(cell.from, cell.to)
      .filter((folder) => folder !== undefined);
    if (folders.length > 0) writeCell(cell, folders, madeFolders);
    files += folders.length;
  }

  writeManifest(top, fileLists(composition, outputs));
  return { files };
}

/** Writes a folder for each version. A failure leaves the output as it was. */
export function writeFolder(
  composition: Composition,
  options: WriteOptions,
): { files: number } {
  const outputs = outputsOf(composition, options);
  const out = realPath(options.out);
  if (options.root !== undefined) refuseOverlap(composition, options.root, out);

  const existing = contentsOf(out);
  const fill = (staged: string): { files: number } =>
    writeVersions(composition, outputs, staged);
  return existing.foreign.length === 0
    ? replaceFolder(out, fill)
    : writeBeside(out, existing, fill);
}
