import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { isGlob } from '../../model/patterns.js';
import { quote } from '../../model/words.js';
import type { WrittenTarget } from '../../model/config/settings.js';
import { glob } from '../../store/glob.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, parentOf, pathFrom } from '../../store/paths.js';
import { blaming } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Document, Spot } from './editors/editor.js';

/**
 * A place that holds the version. Without a pointer or pattern, the file's
 * format says where.
 */
export interface Target {
  /** From the store's root. */
  file: string;
  pointer?: string;
  pattern?: string;
  /** Where the configuration names it. */
  place?: Place;
  /** A companion: it may be missing, or hold no version. */
  optional?: boolean;
  /** Why the file is written, for a dry run. */
  reason?: string;
  find?: (document: Document) => Spot[];
}

/**
 * `C#/app.csproj` is a path: only a `#` after a file's ending or a glob starts
 * a pointer.
 */
export function splitPointer(
  written: string,
): [path: string] | [path: string, pointer: string] {
  const [, path, pointer] = /^(.*?(?:\.\w+|[*}]))#(.*)$/s.exec(written) ?? [];
  return path === undefined || pointer === undefined
    ? [written]
    : [path, pointer];
}

/** Reads `FILE`, `FILE#/pointer` or `{file, pattern}`. */
export function targetOf(
  written: WrittenTarget,
  folder: string,
  place?: Place,
): Target {
  const { file, pattern } =
    typeof written === 'string'
      ? { file: written, pattern: undefined }
      : written;
  const [path, pointer] = splitPointer(file);
  if (pointer !== undefined && !pointer.startsWith('/')) {
    throw new UsageError(
      `${quote(pointer)} is no JSON pointer. Write it like ${quote(`${path}#/info/version`)}.`,
      place,
    );
  }
  return { file: pathFrom(folder, path), pointer, pattern, place };
}

export function exists(store: Store, file: string): boolean {
  return blaming(file, () => store.kind(resolveInside(store, file)) === 'file');
}

/** The files that a target names. None when it is missing. */
export function expand(store: Store, target: Target): Target[] {
  if (exists(store, target.file)) return [target];
  const files = isGlob(target.file)
    ? glob(store, { text: target.file, place: target.place })
    : [];
  return files.map((file) => ({ ...target, file }));
}

export function sibling(file: string, name: string): string {
  return joinPath(parentOf(file), name);
}

/** Whether the file's format says where the version is. */
export function isWhole({ pointer, pattern, find }: Target): boolean {
  return pointer === undefined && pattern === undefined && find === undefined;
}
