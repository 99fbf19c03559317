import type { Fragment } from './fragments.js';
import { columnOf, marginAt } from './offsets.js';
import type { DataText } from './data-text.js';

/** One step of a file's indentation. */
export function indentOf({ text }: DataText): string {
  return /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
}

/** The blanks before an entry of a collection that has a line of its own. */
export function entryMargin({ file: { text }, node }: Fragment): string {
  const start = node.entries[0]?.start ?? node.start;
  return node.isFlow
    ? marginAt(text, start)
    : ' '.repeat(columnOf(text, start));
}

/** Whether only blanks stand before a fragment's entry on its line. */
export function startsLine({ file: { text }, entry }: Fragment): boolean {
  const start = entry?.start ?? 0;
  return marginAt(text, start).length === columnOf(text, start);
}

/**
 * Indents text that is taken from `source` for its new place in `parent`. The
 * first line stays as it is, because it continues a line that is already there.
 */
export function reindented(
  text: string,
  source: Fragment,
  parent: Fragment,
): string {
  const start = (source.replaceEntry ?? source.entry)?.start ?? 0;
  const oldMarginWidth = parent.node.isFlow
    ? marginAt(source.file.text, start).length
    : columnOf(source.file.text, start);
  const oldIndentWidth = indentOf(source.file).length;

  return text.replace(/\n([ \t]*)(?=\S)/g, (_, blanks: string) => {
    const margin = entryMargin(parent);
    const deeper = blanks.slice(oldMarginWidth);
    // In YAML, deeper indentation can be a part of a string, so it must stay.
    if (source.file.format === 'yaml') return `\n${margin}${deeper}`;
    const depth = Math.round(deeper.length / oldIndentWidth);
    return `\n${margin}${indentOf(parent.file).repeat(depth)}`;
  });
}
