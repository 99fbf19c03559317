// Proves that a planned tree gives back the copies that it was made from.

import { UsageError } from '../../model/errors.js';
import { getOrCreate, keysOfBoth } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
import { quote } from '../../model/words.js';
import { loadProject } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import {
  cellsAt,
  type Composition,
  isExecutable,
  isText,
  type PresentCell,
} from '../../source/compose/composition.js';
import { parseFile } from '../../source/content.js';
import { emptyStore } from '../../store/empty-store.js';
import { overlay } from '../../store/memory-store.js';
import { fileBytes } from '../compose/file-bytes.js';
import { isSafePath } from '../compose/folders.js';
import { commentsOfFile } from '../draft.js';
import type { Copy } from './copies.js';
import type { ImportPlan } from './plan.js';

export interface Proof {
  /** The planned tree, composed. */
  composition: Composition;
  /** How many of the copies' files come back byte for byte. */
  exact: number;
  /** The paths that lose a comment in some version. */
  losingComments: string[];
}

function refusal(why: string): UsageError {
  return new UsageError(
    `These copies cannot be a tree, so nothing was written: ${why}`,
  );
}

function lostFile({ label }: Copy, path: string): UsageError {
  const file = quote(`${label}/${path}`);
  return refusal(
    `${file} would not come back as it is. Rename it, or move it away.`,
  );
}

/** Reads the planned tree from memory, just as any other tree is read. */
function composePlan({ files, modes }: ImportPlan): Composition {
  const store = overlay(emptyStore(), files, modes);
  const { composition } = loadProject(store, { directory: '' });

  const [error] = inheritanceErrors(composition);
  if (error) {
    const pathInTree = error.file.replace(/^[^/]*\//, '');
    throw refusal(`in ${quote(pathInTree)}: ${error.message}`);
  }
  return composition;
}

function hasSameValue(
  cell: PresentCell,
  written: Buffer,
  original: Buffer,
): boolean {
  const { format } = cell.own.layer.content;
  if (isText(cell) || !format) return false;

  const ours = parseFile(written, format);
  const theirs = parseFile(original, format);
  return (
    ours.documents === theirs.documents &&
    equal(spelledIn(ours), spelledIn(theirs))
  );
}

function losesComments(
  path: string,
  written: Buffer,
  original: Buffer,
): boolean {
  const kept = new Set(commentsOfFile(path, written));
  return commentsOfFile(path, original).some((comment) => !kept.has(comment));
}

/**
 * Writes each version of the planned tree out in memory, and compares it with
 * its copy. Unless `needsSameBytes` is set, data need only have the same value.
 */
export function proveImport(
  plan: ImportPlan,
  copies: readonly Copy[],
  needsSameBytes: boolean,
  progress: (label: string) => void,
): Proof {
  const composition = composePlan(plan);
  if (composition.versions.length !== copies.length) {
    throw refusal('a version would be lost.');
  }

  const bytesOfCells = new Map<PresentCell, Buffer>();
  const losingComments = new Set<string>();
  let exact = 0;
  for (const [position, copy] of copies.entries()) {
    progress(copy.label);
    const cells = new Map(
      cellsAt(composition, position).map((cell) => [
        cell.own.layer.output,
        cell,
      ]),
    );

    for (const path of keysOfBoth(copy.files, cells)) {
      const cell = cells.get(path);
      const original = copy.files.get(path);
      if (!cell || !original || !isSafePath(path)) throw lostFile(copy, path);
      if (isExecutable(cell) !== copy.executables.has(path)) {
        throw lostFile(copy, path);
      }

      const written = getOrCreate(bytesOfCells, cell, () => fileBytes(cell));
      if (written.equals(original)) {
        exact++;
      } else if (needsSameBytes || !hasSameValue(cell, written, original)) {
        throw lostFile(copy, path);
      } else if (losesComments(path, written, original)) {
        losingComments.add(path);
      }
    }
  }
  return { composition, exact, losingComments: [...losingComments] };
}
