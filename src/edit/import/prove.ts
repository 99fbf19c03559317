import { UsageError } from '../../model/errors.js';
import { keysOfBoth } from '../../model/maps.js';
import { quote } from '../../model/words.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import { cellsAt, isText, type PresentCell } from '../../source/compose/composition.js';
import { fileBytes } from '../compose/file-bytes.js';
import { isSafePath } from '../compose/folders.js';
import { loadProject } from '../../review/project.js';
import { parseFile } from '../../source/content.js';
import { emptyStore } from '../../store/empty-store.js';
import { overlay } from '../../store/memory-store.js';
import { equal } from '../../model/value/equal.js';
import type { Copy } from './copies.js';

function comesBack(cell: PresentCell, original: Buffer, exactly: boolean): boolean {
  const written = fileBytes(cell);
  if (written.equals(original)) return true;
  const { format } = cell.own.layer.content;
  if (exactly || isText(cell) || !format) return false;
  const [ours, theirs] = [written, original].map((bytes) => parseFile(bytes, format));
  return ours?.documents === theirs?.documents && equal(ours?.value, theirs?.value);
}

/** Reads the planned tree as any other, writes each version out in memory, and compares it with its copy. */
export function proveImport(
  files: ReadonlyMap<string, Buffer>,
  copies: readonly Copy[],
  exactly: boolean,
  progress: (label: string) => void,
): void {
  const refuse = (why: string): UsageError =>
    new UsageError(`These copies cannot be a tree, so nothing was written: ${why}`);
  const { composition } = loadProject(overlay(emptyStore(), files), { directory: '' });
  const [error] = inheritanceErrors(composition);
  if (error) throw refuse(`in ${quote(error.file.replace(/^[^/]*\//, ''))}: ${error.message}`);
  if (composition.versions.length !== copies.length) throw refuse('a version would be lost.');
  const proved = new Map<PresentCell, Buffer>();
  copies.forEach(({ label, files: originals }, at) => {
    progress(label);
    const cells = new Map(cellsAt(composition, at).map((cell) => [cell.own.layer.output, cell]));
    for (const path of keysOfBoth(originals, cells)) {
      const [cell, original] = [cells.get(path), originals.get(path)];
      if (
        !cell ||
        !original ||
        !isSafePath(path) ||
        !(proved.get(cell)?.equals(original) || comesBack(cell, original, exactly))
      ) {
        throw refuse(
          `${quote(`${label}/${path}`)} would not come back as it is. Rename it, or move it away.`,
        );
      }
      proved.set(cell, original);
    }
  });
}
