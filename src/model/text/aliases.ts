import { equal } from '../value/equal.js';
import { printFlow } from '../value/print.js';
import { entriesOf, isObject, type Value } from '../value/value.js';
import { type Spot, spotAt, spotsWithin, topOf } from './spots.js';
import { readWritten, type Syntax, type Written } from './syntax.js';

/** The anchors whose values an edit changes, each with what it stands for now. */
function changedAnchors(
  spot: Spot,
  wanted: Value | undefined,
  found: Map<string, Value>,
): Map<string, Value> {
  const { file, node, entry, value } = spot;
  if (equal(value, wanted)) return found;
  const properties = file.text.slice(entry?.afterMark ?? 0, node.kind === 'leaf' ? node.end : node.start);
  const anchor = /^\s*(?:!\S*\s+)?&(\S+)/.exec(properties)?.[1];
  if (anchor !== undefined) found.set(anchor, value);
  const parts = isObject(wanted) ? entriesOf(wanted).map(([, part]) => part) : [wanted ?? []].flat();
  const kept = new Map(spotsWithin(spot, wanted ?? null).map((each, at) => [each?.entry, parts[at]]));
  for (const [at, each] of node.entries.entries()) {
    const inner = spotAt(spot, at);
    if (inner) changedAnchors(inner, kept.get(each), found);
  }
  return found;
}

function leavesOf(node: Syntax): Syntax[] {
  return node.kind === 'leaf' ? [node] : node.entries.flatMap((entry) => leavesOf(entry.node));
}

/** An edit of an anchor must not change its aliases, so those are written out first. Nothing when there are none. */
export function withAliasesWrittenOut(file: Written, wanted: Value): Written | undefined {
  const anchors =
    file.format === 'yaml' ? changedAnchors(topOf(file), wanted, new Map()) : new Map<string, Value>();
  let { text } = file;
  for (const { start, end } of anchors.size > 0 ? leavesOf(file.syntax).reverse() : []) {
    const value = text[start] === '*' ? anchors.get(text.slice(start + 1, end)) : undefined;
    if (value !== undefined) text = text.slice(0, start) + printFlow(value) + text.slice(end);
  }
  return text === file.text ? undefined : readWritten(text, file.format);
}
