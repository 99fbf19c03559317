// Edits one part of a JSON or YAML text, entry by entry, until it has another
// value. `editedNode` makes a collection's text from those of its entries, and
// `entryText` calls it again for an entry that is a collection itself.

import { equal, equalWithKeyOrder } from '../value/equal.js';
import { printYaml } from '../value/print.js';
import { childOf, type Value } from '../value/value.js';
import {
  declaredComments,
  type EntryText,
  leadingLines,
  moveCommentsOfRemoved,
  trailingComment,
  withOldTrailingComment,
} from './entry-comments.js';
import { endOf, type Fragment } from './fragments.js';
import { entryMargin, reindented, startsLine } from './indentation.js';
import { joinEntries } from './join-entries.js';
import { lineEnd } from './offsets.js';
import { printedEntry } from './print-entry.js';
import type { SyntaxEntry } from './syntax-tree.js';
import {
  bestSource,
  canBecome,
  isReplacedWhole,
  type WantedEntry,
  wantedEntries,
} from './wanted-entries.js';

/**
 * The file's text from the offset `start` to the end of a fragment, with the
 * fragment edited to have the wanted value.
 */
export function editedTextFrom(
  start: number,
  fragment: Fragment,
  wanted: Value,
  sources: readonly Fragment[],
): string {
  const before = fragment.file.text.slice(start, fragment.node.start);
  return before + editedNode(fragment, wanted, sources);
}

/** The text after a source's colon or dash, ready to stand in `parent`. */
function valueTextFrom(
  source: Fragment,
  wanted: WantedEntry,
  parent: Fragment,
): string {
  const start = (source.replaceEntry ?? source.entry)?.afterMark ?? 0;
  const otherSources = wanted.sources.filter((other) => other !== source);
  const text = editedTextFrom(start, source, wanted.value, otherSources);
  return reindented(text, source, parent);
}

function addedEntry(wanted: WantedEntry, parent: Fragment): EntryText {
  const source = bestSource(wanted, parent);
  if (!source?.entry) {
    return {
      leading: declaredComments(wanted.sources[0], parent),
      body: printedEntry(wanted.key, wanted.value, wanted.sources, parent),
      trailing: '',
    };
  }

  // The lines above are indented like the entry, not like a `$replace` in it.
  // With a line end in front, the first of them is reindented too.
  const outer = { ...source, replaceEntry: undefined };
  const above = reindented(`\n${leadingLines(source)}`, outer, parent).slice(1);
  const { entry, file } = source;
  const keyOrDash = file.text.slice(entry.start, entry.afterMark);
  return {
    leading: above || declaredComments(source, parent),
    body: keyOrDash + valueTextFrom(source, wanted, parent),
    trailing: trailingComment(source).trimEnd(),
  };
}

/**
 * An entry with a new value after its old key. The blanks after the colon stay
 * too, if both the old and the new value start on the key's line.
 */
function withNewValue(existing: Fragment, valueText: string): string {
  const { entry, file, node } = existing;
  const keyOrDash = file.text.slice(entry?.start, entry?.afterMark);
  const blanks = file.text.slice(entry?.afterMark, node.start);
  const keepsBlanks =
    /^[ \t]+$/.test(blanks) && /^[ \t]*[^\s#]/.test(valueText);
  return keyOrDash + (keepsBlanks ? blanks + valueText.trimStart() : valueText);
}

function replacedEntry(
  wanted: WantedEntry,
  existing: Fragment,
  parent: Fragment,
): EntryText {
  const { key, value, sources } = wanted;
  const source = bestSource(wanted, parent);
  const leading = leadingLines(existing) + declaredComments(sources[0], parent);
  const body = source
    ? withNewValue(existing, valueTextFrom(source, wanted, parent))
    : printedEntry(key, value, [existing, ...sources], parent);
  const trailing = source ? trailingComment(source).trimEnd() : '';
  return withOldTrailingComment({ leading, body, trailing }, existing, parent);
}

function entryText(wanted: WantedEntry, parent: Fragment): EntryText {
  const { existing, value, sources } = wanted;
  if (!existing?.entry) return addedEntry(wanted, parent);
  if (!canBecome(existing, value) || isReplacedWhole(wanted, parent)) {
    return replacedEntry(wanted, existing, parent);
  }

  const newComments = equalWithKeyOrder(existing.value, value)
    ? ''
    : declaredComments(sources[0], parent);
  return {
    leading: leadingLines(existing) + newComments,
    body: editedTextFrom(existing.entry.start, existing, value, sources),
    trailing: trailingComment(existing),
  };
}

/**
 * The lines of `leading` that an existing entry does not have above it yet,
 * indented to be inserted right before its key or dash.
 */
function insertedComments(
  leading: string,
  existing: Fragment,
  parent: Fragment,
): string {
  if (!startsLine(existing)) return '';
  const lines = leading.slice(leadingLines(existing).length).trimStart();
  return lines === '' ? '' : lines + entryMargin(parent);
}

/** Replaces only the entries that change, and keeps all text between them. */
function editedInPlace(
  collection: Fragment,
  entries: readonly WantedEntry[],
): string {
  const { file, node } = collection;
  let result = '';
  let copiedTo = node.start;
  for (const wanted of entries) {
    const existing = wanted.existing as Fragment;
    if (equalWithKeyOrder(existing.value, wanted.value)) continue;

    const { leading, body, trailing } = entryText(wanted, collection);
    result += file.text.slice(copiedTo, existing.entry?.start);
    result += insertedComments(leading, existing, collection) + body;
    if (node.isFlow || node.kind === 'stream') {
      copiedTo = endOf(existing);
    } else {
      result += trailing;
      copiedTo = lineEnd(file.text, existing.node.end);
    }
  }
  return result + file.text.slice(copiedTo, endOf(collection));
}

/** One of the several documents of a YAML file. */
function documentText({ existing, value, sources }: WantedEntry): string {
  const editable = [existing, ...sources].find(
    (fragment) =>
      fragment?.file.format === 'yaml' && canBecome(fragment, value),
  );
  return editable
    ? editedNode(editable, value, sources)
    : printYaml([value]).trimEnd();
}

/** Whether an entry is YAML's `<<`, which merges in another mapping's keys. */
function isMergeKey({ key }: SyntaxEntry, { file }: Fragment): boolean {
  return key === '<<' && file.format === 'yaml';
}

/** Whether a mapping already gets a wanted entry through a `<<`. */
function isMergedIn(
  { key = '', existing, value }: WantedEntry,
  parent: Fragment,
): boolean {
  if (existing || parent.node.kind !== 'map') return false;
  return equal(childOf(parent.value, key), value);
}

/** Whether no entry is added, removed or moved. */
function canEditInPlace(
  collection: Fragment,
  entries: readonly WantedEntry[],
): boolean {
  const { node } = collection;
  const written = node.entries.filter(
    (entry) => !isMergeKey(entry, collection),
  );
  const keepsEntries =
    entries.length === written.length &&
    entries.every(({ existing }, index) => existing?.entry === written[index]);
  if (!keepsEntries) return false;
  if (node.kind !== 'stream') return true;

  // A document has no key or dash, so it cannot be replaced like an entry.
  return entries.every(
    ({ existing, value }) => existing && canBecome(existing, value),
  );
}

/** Writes a collection anew from its entries, with any `<<` first. */
function rebuilt(
  collection: Fragment,
  entries: readonly WantedEntry[],
): string {
  const { file, node, options } = collection;
  const mergeKeys = node.entries
    .filter((entry) => isMergeKey(entry, collection))
    .map((entry) => ({
      leading: '',
      body: file.text.slice(entry.start, entry.node.end),
      trailing: '',
    }));
  const texts = entries.map((wanted) => entryText(wanted, collection));
  const endComments = options.keepsComments
    ? moveCommentsOfRemoved(collection, entries, texts)
    : '';
  return joinEntries(collection, [...mergeKeys, ...texts], endComments);
}

/**
 * The new text for a fragment, from its node's start to its `endOf`. The caller
 * has checked that the fragment `canBecome` the wanted value.
 */
function editedNode(
  fragment: Fragment,
  wanted: Value,
  sources: readonly Fragment[],
): string {
  const { file, node, value } = fragment;
  // A leaf has no entries to move, so the order of its keys cannot be mended.
  const isUnchanged =
    node.kind === 'leaf'
      ? equal(value, wanted)
      : equalWithKeyOrder(value, wanted);
  if (isUnchanged) return file.text.slice(node.start, endOf(fragment));

  const entries = wantedEntries(fragment, wanted, sources).filter(
    (entry) => !isMergedIn(entry, fragment),
  );
  if (canEditInPlace(fragment, entries)) {
    return editedInPlace(fragment, entries);
  }
  if (node.kind === 'stream') return entries.map(documentText).join('\n---\n');
  return rebuilt(fragment, entries);
}
