// Holds parts of a patch whole, under `$replace`, in the text that the copy has
// for them. Composing takes such text as it is, so the copy's formatting comes
// back without the rest of the file being repeated.

import { ContentError } from '../../model/errors.js';
import { type DataText, readDataText } from '../../model/text/data-text.js';
import {
  childAt,
  endOf,
  type Fragment,
  fragmentAt,
  rootFragment,
} from '../../model/text/fragments.js';
import { indentOf } from '../../model/text/indentation.js';
import { columnOf } from '../../model/text/offsets.js';
import type { SyntaxEntry } from '../../model/text/syntax-tree.js';
import {
  entriesOf,
  get,
  isObject,
  objectOf,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import { isReplace } from '../../source/compose/merge.js';

type Keys = readonly string[];

/** Where a patch has a `$replace`, in the order of its keys. */
function replacedPaths(patch: Value, path: Keys = []): Keys[] {
  if (!isObject(patch)) return [];
  if (Object.hasOwn(patch, '$replace')) return [path];
  return entriesOf(patch).flatMap(([key, child]) =>
    replacedPaths(child, [...path, key]),
  );
}

/** The text after an entry's colon, with its value put under `$replace`. */
function markedValue(fragment: Fragment, entry: SyntaxEntry): string {
  const { file, node, parent } = fragment;
  const { text, format } = file;
  if (parent?.isFlow) {
    const marker = format === 'json' ? '"$replace"' : '$replace';
    const blanks = text.slice(entry.afterMark, node.start);
    return `${blanks}{${marker}: ${text.slice(node.start, node.end)}}`;
  }

  const step = indentOf(file);
  const margin = ' '.repeat(columnOf(text, entry.start)) + step;
  const indented = text
    .slice(entry.afterMark, endOf(fragment))
    .replace(/\n(?=[ \t]*\S)/g, `\n${step}`);
  return `\n${margin}$replace:${indented}`;
}

/** A copy's text, with a `$replace` wherever the patch has one below its top. */
export function withMarkersOf(patch: Value, copy: DataText): DataText {
  const root = rootFragment(copy);
  let text = '';
  let copiedTo = 0;
  for (const path of replacedPaths(patch)) {
    const fragment = fragmentAt(root, path);
    if (!fragment?.entry || fragment.entry.start < copiedTo) continue;
    text += copy.text.slice(copiedTo, fragment.entry.afterMark);
    text += markedValue(fragment, fragment.entry);
    copiedTo = endOf(fragment);
  }
  if (copiedTo === 0) return copy;

  try {
    return readDataText(text + copy.text.slice(copiedTo), copy.format);
  } catch (error) {
    if (error instanceof ContentError) return copy;
    throw error;
  }
}

function childrenOf(fragment: Fragment): Fragment[] {
  if (fragment.node.kind !== 'map') return [];
  return fragment.node.entries.flatMap(
    (_, index) => childAt(fragment, index) ?? [],
  );
}

/** A value's text goes from its key's colon on. The top has the whole file. */
function rangeOf(fragment: Fragment): [start: number, end: number] {
  const { entry, file } = fragment;
  return entry ? [entry.afterMark, endOf(fragment)] : [0, file.text.length];
}

function wholeText(fragment: Fragment): string {
  return fragment.file.text.slice(...rangeOf(fragment));
}

/** A mapping's keys, brackets and comments, without the text of its values. */
function frameOf(fragment: Fragment): string {
  const { text } = fragment.file;
  const [start, end] = rangeOf(fragment);
  const pieces: string[] = [];
  let offset = start;
  for (const child of childrenOf(fragment)) {
    const [childStart, childEnd] = rangeOf(child);
    pieces.push(text.slice(offset, childStart));
    offset = childEnd;
  }
  return [...pieces, text.slice(offset, end)].join('\0');
}

/** The smallest parts in which two texts of the same value differ. */
function differingPaths(one: Fragment, other: Fragment, path: Keys): Keys[] {
  if (wholeText(one) === wholeText(other)) return [];
  if (frameOf(one) !== frameOf(other)) return [path];

  const otherChildren = childrenOf(other);
  return childrenOf(one).flatMap((child, index) =>
    differingPaths(child, otherChildren[index] as Fragment, [
      ...path,
      child.entry?.key ?? '',
    ]),
  );
}

/** Whether a part of a patch is merged into what it inherits, key by key. */
function isMerged(part: Value | undefined): part is ValueObject {
  return isObject(part) && !isReplace(part);
}

/**
 * Holds the innermost merged part on the way to each path. A part further in is
 * either held already, or has the inherited value, whose text composing keeps.
 */
function holdAround(
  paths: readonly Keys[],
  patch: ValueObject,
  value: ValueObject,
): Value {
  const isInnermost = paths.some(
    ([key]) => key === undefined || !isMerged(get(patch, key)),
  );
  if (isInnermost) return { $replace: value };

  return objectOf(
    entriesOf(patch).map(([key, part]) => {
      const below = paths
        .filter(([first]) => first === key)
        .map((path) => path.slice(1));
      if (below.length === 0) return [key, part];
      const wanted = get(value, key) as ValueObject;
      return [key, holdAround(below, part as ValueObject, wanted)];
    }),
  );
}

/**
 * A patch that also holds the parts in which its `composed` text differs from
 * the copy. There is none if only the whole file will do.
 */
export function holdingMore(
  patch: Value,
  composed: DataText,
  copy: DataText,
): Value | undefined {
  if (!isMerged(patch) || !isObject(copy.value)) return undefined;
  const paths = differingPaths(rootFragment(composed), rootFragment(copy), []);
  if (paths.length === 0) return undefined;

  const wider = holdAround(paths, patch, copy.value);
  return isReplace(wider) ? undefined : wider;
}
