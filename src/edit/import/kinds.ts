// Decides which JSON and YAML files of the copies a tree can hold as data. The
// others are carried as text, and so are never merged.

import { ContentError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { parseFile } from '../../source/content.js';
import type { Content } from '../../source/declaration.js';
import { type Copy, pathsIn } from './copies.js';
import { needsEscape } from './patch.js';

export interface FileKinds {
  /** The paths with a data ending that are text, in every version. */
  text: Set<string>;
  /** The content of each data file, by its bytes. */
  parsed: Map<Buffer, Content>;
}

export function isData(path: string, { text }: FileKinds): boolean {
  return formatOf(path) !== undefined && !text.has(path);
}

/** The name of a data attribute has no ending, and that of a text keeps it. */
export function attributeName(path: string, kinds: FileKinds): string {
  return isData(path, kinds) ? path.slice(0, -endingOf(path).length) : path;
}

function tryParse(bytes: Buffer, path: string): Content | undefined {
  try {
    const content = parseFile(bytes, formatOf(path) ?? 'json');
    return content.value === undefined ? undefined : content;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** Whether a file, as the only layer, is written out as it was. */
function comesBackWhole(
  bytes: Buffer,
  path: string,
  { value = null, documents }: Content,
): boolean {
  if (equal(value, {})) return false;
  if (!documents && needsEscape(value)) return false;
  return endingOf(path) !== '.json' || isStrictJson(bytes.toString());
}

/** A path is text in every version if it is not usable as data in any one. */
function parseCopies(copies: readonly Copy[], wholeFiles: boolean): FileKinds {
  const kinds: FileKinds = { text: new Set(), parsed: new Map() };
  const latestBytes = new Map<string, Buffer>();
  for (const [path, bytes] of copies.flatMap(({ files }) => [...files])) {
    if (!isData(path, kinds)) continue;

    // A file that did not change is not parsed again.
    const earlier = latestBytes.get(path);
    const content = earlier?.equals(bytes)
      ? kinds.parsed.get(earlier)
      : tryParse(bytes, path);
    latestBytes.set(path, bytes);

    if (content && (!wholeFiles || comesBackWhole(bytes, path, content))) {
      kinds.parsed.set(bytes, content);
    } else {
      kinds.text.add(path);
    }
  }
  return kinds;
}

/** Groups the paths that would be one attribute, whatever their case. */
function groupByName(paths: Iterable<string>, kinds: FileKinds): string[][] {
  const groups = groupBy(paths, (path) =>
    attributeName(path, kinds).toLowerCase(),
  );
  return [...groups.values()];
}

/**
 * The data files that share their name with another file of the same copy, as
 * `user.json` does with `user.yaml`, or with a text file of any copy.
 */
function clashingPaths(copies: readonly Copy[], kinds: FileKinds): string[] {
  const inOneCopy = copies
    .flatMap(({ files }) => groupByName(files.keys(), kinds))
    .filter((group) => group.length > 1);
  const withText = groupByName(pathsIn(copies), kinds).filter((group) =>
    group.some((path) => !isData(path, kinds)),
  );
  return [...inOneCopy, ...withText]
    .flat()
    .filter((path) => isData(path, kinds));
}

export function kindsOf(
  copies: readonly Copy[],
  wholeFiles: boolean,
): FileKinds {
  const kinds = parseCopies(copies, wholeFiles);

  // As text, a clashing file keeps its ending. Its new name may clash again.
  let clashing = clashingPaths(copies, kinds);
  while (clashing.length > 0) {
    for (const path of clashing) kinds.text.add(path);
    clashing = clashingPaths(copies, kinds);
  }
  return kinds;
}
