import { ContentError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { parseFile } from '../../source/content.js';
import type { Content } from '../../source/declaration.js';
import type { Copy } from './copies.js';
import { needsEscape } from './patch.js';

export interface Kinds {
  /**
   * The paths with a data ending that must be carried as text, in every
   * version.
   */
  text: Set<string>;
  /** The content of the others' files. */
  parsed: Map<Buffer, Content>;
  nameOf: (path: string) => string;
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
  if (equal(value, {}) || (!documents && needsEscape(value))) return false;
  return endingOf(path) !== '.json' || isStrictJson(bytes.toString());
}

export function kindsOf(copies: readonly Copy[], wholeFiles: boolean): Kinds {
  const text = new Set<string>();
  const parsed = new Map<Buffer, Content>();
  const latest = new Map<string, Buffer>();
  for (const [path, bytes] of copies.flatMap(({ files }) => [...files])) {
    if (!formatOf(path) || text.has(path)) continue;
    const earlier = latest.get(path);
    const content = earlier?.equals(bytes)
      ? parsed.get(earlier)
      : tryParse(bytes, path);
    if (content && (!wholeFiles || comesBackWhole(bytes, path, content))) {
      parsed.set(bytes, content);
    } else {
      text.add(path);
    }
    latest.set(path, bytes);
  }
  const isData = (path: string): boolean =>
    formatOf(path) !== undefined && !text.has(path);
  const nameOf = (path: string): string =>
    isData(path) ? path.slice(0, -endingOf(path).length) : path;
  const everywhere = [
    ...new Set(copies.flatMap(({ files }) => [...files.keys()])),
  ];
  const clashesIn = (
    paths: Iterable<string>,
    clash: (alike: string[]) => boolean,
  ): string[] =>
    [...groupBy(paths, (path) => nameOf(path).toLowerCase()).values()]
      .filter(clash)
      .flat()
      .filter(isData);
  // `user.json` beside `user.yaml` would be one attribute. As text, each keeps
  // its ending.
  for (;;) {
    const clashes = [
      ...copies.flatMap(({ files }) =>
        clashesIn(files.keys(), (alike) => alike.length > 1),
      ),
      ...clashesIn(everywhere, (alike) => !alike.every(isData)),
    ];
    if (clashes.length === 0) return { text, parsed, nameOf };
    for (const path of clashes) text.add(path);
  }
}
