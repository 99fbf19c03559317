import { UsageError } from '../../model/errors.js';
import { entryOf, keysOfBoth } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { quote } from '../../model/words.js';
import { loadProject } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import {
  cellsAt,
  isExecutable,
  isText,
  type PresentCell,
} from '../../source/compose/composition.js';
import { parseFile } from '../../source/content.js';
import { spelledIn } from '../../source/declaration.js';
import { emptyStore } from '../../store/empty-store.js';
import { overlay } from '../../store/memory-store.js';
import { fileBytes } from '../compose/file-bytes.js';
import { isSafePath } from '../compose/folders.js';
import { commentsOfFile } from '../draft.js';
import type { Copy } from './copies.js';
import type { ImportPlan } from './plan.js';

export interface Proof {
  /** How many of the copies' files come back byte for byte. */
  exact: number;
  /** The paths that lose a comment in some version. */
  losingComments: string[];
}

function hasSameValue(
  cell: PresentCell,
  written: Buffer,
  original: Buffer,
): boolean {
  const { format } = cell.own.layer.content;
  if (isText(cell) || !format) return false;
  const [ours, theirs] = [
    parseFile(written, format),
    parseFile(original, format),
  ];
  return (
    ours.documents === theirs.documents &&
    equal(spelledIn(ours), spelledIn(theirs))
  );
}

/**
 * Reads the planned tree as any other, writes each version out in memory, and
 * compares it with its copy.
 */
export function proveImport(
  { files, modes }: ImportPlan,
  copies: readonly Copy[],
  exactly: boolean,
  progress: (label: string) => void,
): Proof {
  const refuse = (why: string): UsageError =>
    new UsageError(
      `These copies cannot be a tree, so nothing was written: ${why}`,
    );
  const { composition } = loadProject(overlay(emptyStore(), files, modes), {
    directory: '',
  });
  const [error] = inheritanceErrors(composition);
  if (error) {
    throw refuse(
      `in ${quote(error.file.replace(/^[^/]*\//, ''))}: ${error.message}`,
    );
  }
  if (composition.versions.length !== copies.length) {
    throw refuse('a version would be lost.');
  }
  const written = new Map<PresentCell, Buffer>();
  const losingComments = new Set<string>();
  let exact = 0;
  for (const [
    at,
    { label, files: originals, executables },
  ] of copies.entries()) {
    progress(label);
    const cells = new Map(
      cellsAt(composition, at).map((cell) => [cell.own.layer.output, cell]),
    );
    for (const path of keysOfBoth(originals, cells)) {
      const [cell, original] = [cells.get(path), originals.get(path)];
      const lost = (): UsageError =>
        refuse(
          `${quote(`${label}/${path}`)} would not come back as it is. Rename it, or move it away.`,
        );
      if (
        !cell ||
        !original ||
        !isSafePath(path) ||
        isExecutable(cell) !== executables.has(path)
      ) {
        throw lost();
      }
      const bytes = entryOf(written, cell, () => fileBytes(cell));
      if (bytes.equals(original)) {
        exact++;
        continue;
      }
      if (exactly || !hasSameValue(cell, bytes, original)) throw lost();
      const kept = new Set(commentsOfFile(path, bytes));
      if (
        commentsOfFile(path, original).some((comment) => !kept.has(comment))
      ) {
        losingComments.add(path);
      }
    }
  }
  return { exact, losingComments: [...losingComments] };
}
