import type { WrittenTarget } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { isGlob } from '../../model/patterns.js';
import { quote } from '../../model/words.js';
import { glob } from '../../store/glob.js';
import { resolveInside } from '../../store/links.js';
import { pathFrom } from '../../store/paths.js';
import { blamingFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Document, Occurrence } from './editors/editor.js';

/**
 * A file that holds the version. `pointer`, `pattern` or `find` says where in
 * the file. Without any of them, the editor of the file's format knows.
 */
export interface Target {
  /** From the store's root. */
  file: string;
  pointer?: string;
  pattern?: string;
  /** Where the configuration names it. */
  place?: Place;
  /** Set when it is no error that the file holds no version. */
  optional?: boolean;
  /** Why the file is written, for a dry run. */
  reason?: string;
  find?: (document: Document) => Occurrence[];
}

// Matches `Chart.yaml#/appVersion` and `charts/*#/version`. Only a `#` after a
// file's ending or a glob starts a pointer, so `C#/app.csproj` is a plain path.
const PATH_AND_POINTER = /^(.*?(?:\.\w+|[*}]))#(.*)$/s;

export function splitPointer(
  written: string,
): [path: string] | [path: string, pointer: string] {
  const [, path, pointer] = PATH_AND_POINTER.exec(written) ?? [];
  if (path === undefined || pointer === undefined) return [written];
  return [path, pointer];
}

/** Reads `FILE`, `FILE#/pointer` or `{file, pattern}`. */
export function targetOf(
  written: WrittenTarget,
  folder: string,
  place?: Place,
): Target {
  const file = typeof written === 'string' ? written : written.file;
  const pattern = typeof written === 'string' ? undefined : written.pattern;
  const [path, pointer] = splitPointer(file);
  if (pointer !== undefined && !pointer.startsWith('/')) {
    const example = quote(`${path}#/info/version`);
    throw new UsageError(
      `${quote(pointer)} is no JSON pointer. Write it like ${example}.`,
      place,
    );
  }
  return { file: pathFrom(folder, path), pointer, pattern, place };
}

export function exists(store: Store, file: string): boolean {
  return blamingFile(
    file,
    () => store.kind(resolveInside(store, file)) === 'file',
  );
}

/** A target for each existing file that a target's path or glob names. */
export function expand(store: Store, target: Target): Target[] {
  if (exists(store, target.file)) return [target];
  if (!isGlob(target.file)) return [];
  const files = glob(store, { text: target.file, place: target.place });
  return files.map((file) => ({ ...target, file }));
}

/** Whether it is left to the file's format to say where the version is. */
export function namesOnlyFile({ pointer, pattern, find }: Target): boolean {
  return pointer === undefined && pattern === undefined && find === undefined;
}
