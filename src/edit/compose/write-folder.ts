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
import { holds, realPath } from '../../store/disk-paths.js';
import { replaceFolder } from '../replace-folder.js';
import { fileBytes } from './file-bytes.js';
import { foldersOf, outputOf } from './folders.js';
import { filesIn, writeManifest } from './manifest.js';
import { writeBeside } from './write-beside.js';

export interface WriteOptions {
  /** Where the tree's paths start. Absent for a tree that is in no folder. */
  root?: string;
  /** An absolute path. */
  out: string;
  layout?: string;
  /** The positions of the versions to write; all by default. */
  positions?: readonly number[];
}

function refuseSource(out: string, source: string): void {
  if (holds(out, source)) {
    throw new UsageError(
      `The output ${quote(out)} holds the source. Name another folder.`,
    );
  }
  if (holds(source, out)) {
    throw new UsageError(
      `The output ${quote(out)} lies in the source. Name a folder outside it.`,
    );
  }
}

function writeCell(
  cell: PresentCell,
  targets: string[],
  made: Set<string>,
): void {
  const { layer } = cell.own;
  const output = outputOf(cell);
  const bytes = fileBytes(cell);
  for (const target of targets) {
    const path = join(target, output);
    try {
      if (!made.has(dirname(path))) {
        mkdirSync(dirname(path), { recursive: true });
      }
      made.add(dirname(path));
      writeFileSync(path, bytes, {
        flag: 'wx',
        mode: isExecutable(cell) ? 0o777 : 0o666,
      });
    } catch (error) {
      if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) {
        throw error;
      }
      throw new UsageError(
        `Another attribute is written at the path of ${quote(output)}. Rename one.`,
        placeIn(layer),
      );
    }
  }
}

/**
 * Writes a folder for each version. It goes cell by cell, so only one file's
 * bytes are in memory at a time.
 */
export function writeFolder(
  composition: Composition,
  options: WriteOptions,
): { files: number } {
  const { versions, tree } = composition;
  const positions = options.positions ?? versions.map((_, at) => at);
  const { layout, folders: named } =
    options.layout === undefined
      ? composition.config
      : { layout: options.layout, folders: undefined };
  const names = foldersOf(
    positions.map((at) => versions[at] as Level),
    layout,
    named,
  );
  const out = realPath(options.out);
  const { root } = options;
  // Copies lie among other files, so each one's own place is what must stay as
  // it is.
  const sources = composition.copies
    ? versions.map((version) => composition.layout.placeOf(version))
    : [tree.source];
  if (root !== undefined) {
    for (const source of sources) {
      refuseSource(out, realPath(join(root, source)));
    }
  }
  const existing = filesIn(out);

  function* listings(): Generator<[string, string[]]> {
    for (const [index, at] of positions.entries()) {
      yield [
        names[index] as string,
        cellsAt(composition, at).map(({ own }) => own.layer.output),
      ];
    }
  }

  function fill(staged: string): { files: number } {
    const folders: (string | undefined)[] = [];
    positions.forEach((at, index) => {
      const folder = join(staged, names[index] as string);
      folders[at] = folder;
      mkdirSync(folder, { recursive: true });
    });
    const made = new Set<string>();
    let files = 0;
    for (const cell of composition.present) {
      const targets = folders
        .slice(cell.from, cell.to)
        .filter((folder) => folder !== undefined);
      if (targets.length > 0) writeCell(cell, targets, made);
      files += targets.length;
    }
    writeManifest(staged, listings());
    return { files };
  }

  return existing.foreign.length === 0
    ? replaceFolder(out, fill)
    : writeBeside(out, existing, fill);
}
