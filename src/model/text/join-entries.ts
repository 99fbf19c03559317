// Joins the texts of entries into a mapping or list, in the layout that the
// collection had before the edit.

import type { EntryText } from './entry-comments.js';
import { type Fragment, textOf } from './fragments.js';
import { entryMargin } from './indentation.js';
import { lineEnd } from './offsets.js';
import type { SyntaxEntry } from './syntax-tree.js';

/** A collection that is edited always has a first entry. */
function firstTwoEntries({ node }: Fragment): [SyntaxEntry, SyntaxEntry?] {
  return node.entries as [SyntaxEntry, SyntaxEntry?];
}

/** The text from the end of the last entry through the closing bracket. */
function closingOf({ file, node }: Fragment): string {
  return file.text.slice(node.entries.at(-1)?.node.end, node.end);
}

/** The lines and then the comments, without a line end after the last. */
function joinLines(lines: readonly string[], endComments: string): string {
  return `${lines.join('\n')}\n${endComments}`.slice(0, -1);
}

function joinBlock(
  collection: Fragment,
  texts: readonly EntryText[],
  endComments: string,
): string {
  const margin = entryMargin(collection);
  const lines = texts.map(
    ({ leading, body, trailing }) => leading + margin + body + trailing,
  );
  // A block's text starts after the margin of its first entry.
  return joinLines(lines, endComments).trimStart();
}

function hasOneEntryPerLine(collection: Fragment): boolean {
  const { text } = collection.file;
  const [first, second] = firstTwoEntries(collection);
  if (lineEnd(text, collection.node.start) >= first.start) return false;
  return !second || lineEnd(text, first.node.end) < second.start;
}

function separatorOf(collection: Fragment): string {
  const [first, second] = firstTwoEntries(collection);
  if (second) return collection.file.text.slice(first.node.end, second.start);
  const text = textOf(collection);
  const isMinified = /:\S/.test(text) && !/[:,]\s/.test(text);
  return isMinified ? ',' : ', ';
}

/** Entries that share a line have no room for comments. */
function joinFlowInline(
  collection: Fragment,
  texts: readonly EntryText[],
): string {
  const { file, node } = collection;
  const [first] = firstTwoEntries(collection);
  const opening = file.text.slice(node.start, first.start);
  const bodies = texts.map(({ body }) => body).join(separatorOf(collection));
  return opening + bodies + closingOf(collection);
}

function joinFlowByLine(
  collection: Fragment,
  texts: readonly EntryText[],
  endComments: string,
): string {
  const { file, node } = collection;
  const opening = file.text.slice(node.start, lineEnd(file.text, node.start));
  const closing = closingOf(collection);
  const hasTrailingComma = /^\s*,/.test(closing);

  const margin = entryMargin(collection);
  const lines = texts.map(({ leading, body, trailing }, index) => {
    const comma = index < texts.length - 1 || hasTrailingComma ? ',' : '';
    return leading + margin + body + comma + trailing;
  });

  // The last entry's line already has its comma and its comment.
  const bracket = closing.includes('\n')
    ? closing.slice(closing.indexOf('\n'))
    : closing.replace(/^\s*,/, '');
  return `${opening}\n${joinLines(lines, endComments)}${bracket}`;
}

/** `endComments` are whole lines that go after the last entry. */
export function joinEntries(
  collection: Fragment,
  texts: readonly EntryText[],
  endComments: string,
): string {
  if (!collection.node.isFlow) return joinBlock(collection, texts, endComments);
  return hasOneEntryPerLine(collection)
    ? joinFlowByLine(collection, texts, endComments)
    : joinFlowInline(collection, texts);
}
