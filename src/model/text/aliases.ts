// An alias has no text of its own to edit or to take elsewhere, so it is first
// replaced by the text of its anchor.

import { equal } from '../value/equal.js';
import { printFlow } from '../value/print.js';
import { entriesOf, isObject, type Value } from '../value/value.js';
import {
  columnOf,
  lineEnd,
  type Spot,
  spotAt,
  spotsWithin,
  topOf,
} from './spots.js';
import { readWritten, type Written } from './syntax.js';

const ANCHOR = /^(\s*(?:!\S*\s+)?)&(\S+) ?/;
const STEP = 2;

/** An anchor or an alias. */
interface Use {
  spot: Spot;
  /** Whether the edit changes the value at this place. */
  isEdited: boolean;
}

interface Alias extends Use {
  anchor: Use;
}

/**
 * What stands between an entry's colon or dash and its content. A scalar's text
 * includes that.
 */
function propertiesOf({ file, node, entry }: Spot): string {
  return file.text.slice(
    entry?.afterMark ?? 0,
    node.kind === 'leaf' ? node.end : node.start,
  );
}

/**
 * The anchors and the aliases of a file that is to say `wanted`, in the order
 * of the text.
 */
function usesIn(
  file: Written,
  wanted: Value,
): { anchors: Use[]; aliases: Alias[] } {
  const anchors: Use[] = [];
  const aliases: Alias[] = [];
  const byName = new Map<string, Use>();

  function visit(spot: Spot, value: Value | undefined): void {
    const { node } = spot;
    const use = { spot, isEdited: !equal(spot.value, value) };
    const name = ANCHOR.exec(propertiesOf(spot))?.[2];
    if (name !== undefined) {
      byName.set(name, use);
      anchors.push(use);
    }
    const isAlias = node.kind === 'leaf' && file.text[node.start] === '*';
    const anchor = isAlias
      ? byName.get(file.text.slice(node.start + 1, node.end))
      : undefined;
    if (anchor) aliases.push({ ...use, anchor });

    const parts = isObject(value)
      ? entriesOf(value).map(([, part]) => part)
      : [value ?? []].flat();
    const kept = new Map(
      spotsWithin(spot, value ?? null).map((each, at) => [
        each?.entry,
        parts[at],
      ]),
    );
    for (const [at, entry] of node.entries.entries()) {
      // The entry `<<` has no value of its own.
      const inner = spotAt(spot, at) ?? {
        ...spot,
        node: entry.node,
        entry,
        parent: node,
        value: null,
      };
      visit(inner, entry.key === '<<' ? inner.value : kept.get(entry));
    }
  }

  if (file.format === 'yaml' && /&\S/.test(file.text)) {
    visit(topOf(file), wanted);
  }
  return { anchors, aliases };
}

/**
 * A text in which one alias is replaced. A block goes under the alias's line,
 * so that the comment there stays.
 */
function writtenOut(
  text: string,
  { spot: alias, anchor: { spot: anchor } }: Alias,
): string {
  const { start, end } = alias.node;
  const original = anchor.file.text;
  const isBlock = anchor.node.kind !== 'leaf' && !anchor.node.isFlow;
  if (isBlock && alias.entry && !alias.parent?.isFlow) {
    const margin = ' '.repeat(columnOf(original, alias.entry.start) + STEP);
    const oldMargin = new RegExp(
      `\n {0,${columnOf(original, anchor.node.start)}}(?=.)`,
      'g',
    );
    const block = original.slice(
      anchor.node.start,
      lineEnd(original, anchor.node.end),
    );
    const line =
      text.slice(0, start).trimEnd() +
      original.slice(end, lineEnd(original, end));
    return `${line}\n${margin}${block.replace(oldMargin, `\n${margin}`)}${text.slice(lineEnd(original, end))}`;
  }
  const own = original
    .slice(anchor.node.start, anchor.node.end)
    .replace(ANCHOR, '$1');
  const isPlain = anchor.node.kind === 'leaf' && !/^["']/.test(own);
  const fits =
    !isBlock && !own.includes('\n') && !(isPlain && alias.parent?.isFlow);
  return (
    text.slice(0, start) +
    (fits ? own : printFlow(anchor.value)) +
    text.slice(end)
  );
}

function withWrittenOut(file: Written, aliases: readonly Alias[]): Written {
  if (aliases.length === 0) return file;
  return readWritten(aliases.reduceRight(writtenOut, file.text), file.format);
}

/**
 * Writes out the aliases whose own value is edited, and those that an edit of
 * their anchor would change.
 */
export function withEditedAliasesWrittenOut(
  file: Written,
  wanted: Value,
): Written {
  const isConcerned = ({ isEdited, anchor }: Alias): boolean =>
    anchor.isEdited || (isEdited && anchor.spot.node.kind !== 'leaf');
  return withWrittenOut(file, usesIn(file, wanted).aliases.filter(isConcerned));
}

/**
 * A file with no alias and no anchor, so that any part of its text means the
 * same in another file.
 */
export function withoutAliases(file: Written): Written {
  const { anchors, aliases } = usesIn(file, file.value);
  // The text of an anchor may have aliases in it too.
  if (aliases.length > 0) return withoutAliases(withWrittenOut(file, aliases));
  if (anchors.length === 0) return file;
  let { text } = file;
  for (const { spot } of anchors.reverse()) {
    const start = spot.entry?.afterMark ?? 0;
    const properties = propertiesOf(spot);
    const bare = properties.replace(ANCHOR, '$1').replace(/^ +\n/, '\n');
    text = text.slice(0, start) + bare + text.slice(start + properties.length);
  }
  return readWritten(text, file.format);
}
