import { lineStart, type Spot } from './spots.js';
import type { Syntax, Written } from './syntax.js';

const COMMENT = { yaml: /(?<=^|\s)#.*/g, json: /\/\/.*|\/\*[^]*?\*\//g };

/** The stretches of keys and scalars, in which a `#` or a `//` is only text. */
function textSpans({ kind, start, end, entries }: Syntax): [number, number][] {
  if (kind === 'leaf') return [[start, end]];
  return entries.flatMap((entry): [number, number][] => [
    [entry.start, entry.keyEnd ?? entry.start],
    ...textSpans(entry.node),
  ]);
}

/**
 * The comments between two offsets of a file. `within` is a node that holds all
 * the keys and scalars between them.
 */
export function commentsIn(
  { text, format, syntax }: Written,
  from = 0,
  to = text.length,
  within = syntax,
): RegExpExecArray[] {
  const comments: RegExpExecArray[] = [];
  let done = from;
  for (const [start, end] of [...textSpans(within), [to, to]] as [
    number,
    number,
  ][]) {
    for (const comment of text.slice(done, start).matchAll(COMMENT[format])) {
      comments.push(Object.assign(comment, { index: done + comment.index }));
    }
    done = Math.max(done, end);
  }
  return comments;
}

export function commentTexts(file: Written): string[] {
  return /#|\/[/*]/.test(file.text)
    ? commentsIn(file).map(([comment]) => comment.trim())
    : [];
}

/**
 * A line such as `#cloud-config` or `#!`, which only has its meaning at the top
 * of a file.
 */
const isDirective = (line: string): boolean =>
  /^#(?:[^\s#]| *yaml-language-server)/.test(line);

/** The comment lines right above an entry that starts its line. */
export function commentsAbove({
  file: { text },
  entry,
  previousEnd,
  parent,
}: Spot): string[] {
  const lines: string[] = [];
  let start = lineStart(text, entry?.start ?? 0);
  if (text.slice(start, entry?.start).trim() !== '') return [];
  const floor = entry === parent?.entries[0] ? 0 : previousEnd;
  while (start > floor) {
    const above = lineStart(text, start - 1);
    const line = text.slice(above, start - 1);
    if (
      above < floor ||
      !/^\s*(?:#|\/\/)/.test(line) ||
      (above === 0 && isDirective(line))
    ) {
      break;
    }
    lines.unshift(line.trim());
    start = above;
  }
  return lines;
}

/** The comments at the top of a file that do not belong to its first entry. */
export function headerOf(top: Spot, first: Spot | undefined): string[] {
  const { file, node } = top;
  const all = commentsIn(file, 0, node.start, {
    ...node,
    kind: 'map',
    entries: [],
  }).map(([comment]) => comment);
  return all.slice(
    0,
    all.length - (first && !node.isFlow ? commentsAbove(first).length : 0),
  );
}

/**
 * JSON without its comments and trailing commas, and otherwise as it is
 * written.
 */
export function strictJson(file: Written): string {
  let { text } = file;
  for (const { index, 0: comment } of commentsIn(file).reverse()) {
    const before = text.slice(0, index).replace(/[ \t]+$/, '');
    const after = text.slice(index + comment.length);
    const isAlone = /(?:^|\n)$/.test(before) && /^[ \t]*\n/.test(after);
    text = before + (isAlone ? after.replace(/^[ \t]*\n/, '') : after);
  }
  return text.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1');
}
