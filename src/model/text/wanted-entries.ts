// For each entry that an edited mapping or list is to have, finds the text that
// it can be made from.

import { equal, equalWithKeyOrder } from '../value/equal.js';
import { childOf, entriesOf, isObject, type Value } from '../value/value.js';
import {
  type Fragment,
  isSameCollection,
  matchingChildren,
  textOf,
  withoutReplaceMarker,
} from './fragments.js';

/** One key or item of the wanted value. */
export interface WantedEntry {
  /** An item of a list has no key. */
  key?: string;
  value: Value;
  /** Where the edited file has this entry now, perhaps with another value. */
  existing?: Fragment;
  /** Where the other files have it. */
  sources: Fragment[];
}

const ANCHOR_OR_ALIAS = /(?:^|[\s[{,])[*&][\w-]+(?:$|[\s,\]}])/;

/** The entries of `wanted`, which is the value that `parent` is to get. */
export function wantedEntries(
  parent: Fragment,
  wanted: Value,
  sources: readonly Fragment[],
): WantedEntry[] {
  const existing = matchingChildren(parent, wanted);
  const inSources = sources.map((source) => matchingChildren(source, wanted));
  const entries: [string | undefined, Value][] = isObject(wanted)
    ? entriesOf(wanted)
    : (wanted as Value[]).map((item) => [undefined, item]);

  return entries.map(([key, value], index) => {
    const found = inSources.flatMap((children) => children[index] ?? []);
    // In a declaration `$replace` is a marker, unless the wanted value has that
    // key too.
    const readsMarker =
      parent.options.sourcesAreLayers &&
      childOf(value, '$replace') === undefined;
    return {
      key,
      value,
      existing: existing[index],
      sources: readsMarker ? found.map(withoutReplaceMarker) : found,
    };
  });
}

function isEmpty(value: Value): boolean {
  return Object.keys(value ?? {}).length === 0;
}

/** Whether a fragment has a value, or can get it by edits of its entries. */
export function canBecome({ node, value }: Fragment, wanted: Value): boolean {
  if (equal(value, wanted)) return true;
  return (
    isSameCollection(node, wanted) &&
    isSameCollection(node, value) &&
    node.entries.length > 0 &&
    !isEmpty(wanted)
  );
}

/** Whether the text of a source's entry can be moved into `parent`. */
function fitsIn(source: Fragment, parent: Fragment): boolean {
  const { format } = parent.file;
  if (source.file.format !== format) return false;

  const text = source.file.text.slice(source.entry?.start, source.node.end);
  // An alias would be parted from its anchor.
  if (format === 'yaml' && ANCHOR_OR_ALIAS.test(text)) return false;

  const isOneLine = !text.includes('\n');
  if (parent.node.isFlow) {
    // A block's entry cannot stand between brackets, and brackets that are on
    // one line are to stay on one line.
    if (!source.parent?.isFlow) return false;
    return isOneLine || textOf(parent).includes('\n');
  }
  const comesFromBlock = source.parent?.isFlow === false;
  // The `a: 1` of `{a: 1}` can stand in a block as it is.
  return comesFromBlock || (isOneLine && source.entry?.key !== undefined);
}

/** The source to take an entry's text from, best one that needs no edit. */
export function bestSource(
  { value, sources }: WantedEntry,
  parent: Fragment,
): Fragment | undefined {
  const usable = sources.filter(
    (source) => fitsIn(source, parent) && canBecome(source, value),
  );
  return usable.find((source) => equal(source.value, value)) ?? usable[0];
}

/**
 * Whether a declaration has replaced the entry's value whole, with a list or a
 * `$replace`. Its text is then taken, though the old text could be edited.
 */
export function isReplacedWhole(
  { existing, value, sources: [source] }: WantedEntry,
  parent: Fragment,
): boolean {
  if (!parent.options.sourcesAreLayers || !existing || !source) return false;
  if (!source.replaceEntry && !Array.isArray(value)) return false;
  return (
    !equalWithKeyOrder(existing.value, value) &&
    equalWithKeyOrder(source.value, value) &&
    fitsIn(source, parent)
  );
}
