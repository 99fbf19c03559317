// A YAML alias (`*name`) has no text of its own to edit or to take elsewhere,
// so it is first written out: replaced by the text of its anchor (`&name`).

import { equal } from '../value/equal.js';
import { printFlow } from '../value/print.js';
import { entriesOf, isObject, type Value } from '../value/value.js';
import {
  childAt,
  type Fragment,
  isBlock,
  matchingChildren,
  rootFragment,
  textOf,
} from './fragments.js';
import { columnOf, lineEnd } from './offsets.js';
import type { SyntaxEntry } from './syntax-tree.js';
import { readDataText, type DataText } from './data-text.js';

// The groups are the blanks and any tag before the anchor, and its name.
const ANCHOR = /^(\s*(?:!\S*\s+)?)&(\S+) ?/;
const INDENT_WIDTH = 2;

/** An anchor or an alias. */
interface Occurrence {
  fragment: Fragment;
  /** Whether the edit changes the value at this place. */
  isEdited: boolean;
}

interface Alias extends Occurrence {
  anchor: Occurrence;
}

/**
 * The text after an entry's colon or dash that has its anchor, if it has one. A
 * leaf's node includes the anchor, and a collection's starts after it.
 */
function textWithAnchor({ file, node, entry }: Fragment): string {
  const end = node.kind === 'leaf' ? node.end : node.start;
  return file.text.slice(entry?.afterMark ?? 0, end);
}

/** The value that each of a fragment's entries is to get, if it stays. */
function wantedByEntry(
  fragment: Fragment,
  wanted: Value = null,
): Map<SyntaxEntry | undefined, Value | undefined> {
  const values = isObject(wanted)
    ? entriesOf(wanted).map(([, value]) => value)
    : [wanted].flat();
  const children = matchingChildren(fragment, wanted);
  return new Map(children.map((child, index) => [child?.entry, values[index]]));
}

/**
 * The anchors and the aliases of a file that is to get the wanted value, in the
 * order of the text.
 */
function findAnchorsAndAliases(
  file: DataText,
  wantedFile: Value,
): { anchors: Occurrence[]; aliases: Alias[] } {
  const anchors: Occurrence[] = [];
  const aliases: Alias[] = [];
  const anchorsByName = new Map<string, Occurrence>();

  function visit(fragment: Fragment, wanted: Value | undefined): void {
    const { node } = fragment;
    const occurrence = { fragment, isEdited: !equal(fragment.value, wanted) };

    const name = ANCHOR.exec(textWithAnchor(fragment))?.[2];
    if (name !== undefined) {
      anchorsByName.set(name, occurrence);
      anchors.push(occurrence);
    }
    if (node.kind === 'leaf' && file.text[node.start] === '*') {
      const anchor = anchorsByName.get(textOf(fragment).slice(1));
      if (anchor) aliases.push({ ...occurrence, anchor });
    }

    const wantedValues = wantedByEntry(fragment, wanted);
    for (const [index, entry] of node.entries.entries()) {
      // The parsed value has no key `<<`, so that entry gets null as its value
      // and counts as not edited.
      const child = childAt(fragment, index) ?? {
        ...fragment,
        node: entry.node,
        entry,
        parent: node,
        value: null,
      };
      visit(child, entry.key === '<<' ? child.value : wantedValues.get(entry));
    }
  }

  if (file.format === 'yaml' && /&\S/.test(file.text)) {
    visit(rootFragment(file), wantedFile);
  }
  return { anchors, aliases };
}

/** An anchor's block, with each of its lines moved to start at `column`. */
function movedBlock(
  { file: { text }, node }: Fragment,
  column: number,
): string {
  const margin = ' '.repeat(column);
  const oldMargin = new RegExp(
    `\n {0,${columnOf(text, node.start)}}(?=.)`,
    'g',
  );
  const block = text.slice(node.start, lineEnd(text, node.end));
  return margin + block.replace(oldMargin, `\n${margin}`);
}

/** An anchor's value on one line, in its own spelling if that fits there. */
function inlineValue(anchor: Fragment, alias: Fragment): string {
  const text = textOf(anchor).replace(ANCHOR, '$1');
  if (isBlock(anchor.node) || text.includes('\n')) {
    return printFlow(anchor.value);
  }
  // Between brackets, an unquoted `a, b` would be two items.
  const isUnquoted = anchor.node.kind === 'leaf' && !/^["']/.test(text);
  return isUnquoted && alias.parent?.isFlow ? printFlow(anchor.value) : text;
}

/** Writes out one alias. `text` may be edited already, but only after it. */
function withAliasWrittenOut(text: string, occurrence: Alias): string {
  const alias = occurrence.fragment;
  const anchor = occurrence.anchor.fragment;
  const { start, end } = alias.node;
  if (!isBlock(anchor.node) || !alias.entry || alias.parent?.isFlow) {
    return text.slice(0, start) + inlineValue(anchor, alias) + text.slice(end);
  }

  // A block goes under the alias's line, so that a comment there stays.
  const original = alias.file.text;
  const endOfLine = lineEnd(original, end);
  const before = text.slice(0, start).trimEnd();
  const comment = original.slice(end, endOfLine);
  const column = columnOf(original, alias.entry.start) + INDENT_WIDTH;
  const block = movedBlock(anchor, column);
  return `${before}${comment}\n${block}${text.slice(endOfLine)}`;
}

function withWrittenOut(file: DataText, aliases: readonly Alias[]): DataText {
  if (aliases.length === 0) return file;
  let { text } = file;
  // Going backwards keeps the offsets of the remaining aliases right.
  for (const alias of aliases.toReversed()) {
    text = withAliasWrittenOut(text, alias);
  }
  return readDataText(text, file.format);
}

/**
 * Writes out each alias that an edit of its anchor would change, and each alias
 * of a collection that is to be edited itself.
 */
export function withEditedAliasesWrittenOut(
  file: DataText,
  wanted: Value,
): DataText {
  const { aliases } = findAnchorsAndAliases(file, wanted);
  const affected = aliases.filter(
    ({ isEdited, anchor }) =>
      anchor.isEdited || (isEdited && anchor.fragment.node.kind !== 'leaf'),
  );
  return withWrittenOut(file, affected);
}

/**
 * A file with no alias and no anchor, so that any part of its text means the
 * same in another file.
 */
export function withoutAliases(file: DataText): DataText {
  const { anchors, aliases } = findAnchorsAndAliases(file, file.value);
  // The text of an anchor may have aliases in it too.
  if (aliases.length > 0) return withoutAliases(withWrittenOut(file, aliases));
  if (anchors.length === 0) return file;

  let { text } = file;
  for (const { fragment } of anchors.toReversed()) {
    const start = fragment.entry?.afterMark ?? 0;
    const anchored = textWithAnchor(fragment);
    const bare = anchored.replace(ANCHOR, '$1').replace(/^ +\n/, '\n');
    text = text.slice(0, start) + bare + text.slice(start + anchored.length);
  }
  return readDataText(text, file.format);
}
