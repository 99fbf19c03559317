// Finds the comments of a JSON or YAML text.

import { childAt, type Fragment } from './fragments.js';
import { lineStart } from './offsets.js';
import type { Syntax } from './syntax-tree.js';
import type { DataText } from './data-text.js';

const COMMENT = { yaml: /(?<=^|\s)#.*/g, json: /\/\/.*|\/\*[^]*?\*\//g };
const COMMENT_LINE = /^\s*(?:#|\/\/)/;

// A line such as `#cloud-config` or `#!`, which only has its meaning at the top
// of a file.
const DIRECTIVE = /^#(?:[^\s#]| *yaml-language-server)/;

// The string comes first, so that a comma inside a string is not matched.
const STRING_OR_TRAILING_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g;

interface Comment {
  text: string;
  start: number;
}

type Offsets = [start: number, end: number];

/** Where the keys and scalars are, in which a `#` or a `//` is only text. */
function keysAndScalars({ kind, start, end, entries }: Syntax): Offsets[] {
  if (kind === 'leaf') return [[start, end]];
  return entries.flatMap((entry): Offsets[] => [
    [entry.start, entry.keyEnd ?? entry.start],
    ...keysAndScalars(entry.node),
  ]);
}

/** The comments between two offsets that have no key or scalar between them. */
function commentsInGap(file: DataText, from: number, to: number): Comment[] {
  const matches = file.text.slice(from, to).matchAll(COMMENT[file.format]);
  return Array.from(matches, (match) => ({
    text: match[0],
    start: from + match.index,
  }));
}

/**
 * The comments between two offsets of a file. `within` is a node that holds all
 * the keys and scalars between them.
 */
export function commentsIn(
  file: DataText,
  from = 0,
  to = file.text.length,
  within = file.syntax,
): Comment[] {
  const gaps: Offsets[] = [];
  let gapStart = from;
  for (const [start, end] of keysAndScalars(within)) {
    gaps.push([gapStart, start]);
    gapStart = Math.max(gapStart, end);
  }
  gaps.push([gapStart, to]);
  return gaps.flatMap(([start, end]) => commentsInGap(file, start, end));
}

export function commentTexts(file: DataText): string[] {
  // This test spares most files the cost of reading their syntax.
  if (!/#|\/[/*]/.test(file.text)) return [];
  return commentsIn(file).map((comment) => comment.text.trim());
}

/** The comment lines right above an entry that starts its line. */
export function commentsAbove(fragment: Fragment): string[] {
  const { file, entry, previousEnd, parent } = fragment;
  const { text } = file;
  let start = lineStart(text, entry?.start ?? 0);
  if (text.slice(start, entry?.start).trim() !== '') return [];

  const isFirstEntry = entry === parent?.entries[0];
  const earliest = isFirstEntry ? 0 : previousEnd;
  const lines: string[] = [];
  while (start > earliest) {
    const above = lineStart(text, start - 1);
    const line = text.slice(above, start - 1);
    if (above < earliest || !COMMENT_LINE.test(line)) break;
    if (above === 0 && DIRECTIVE.test(line)) break;
    lines.unshift(line.trim());
    start = above;
  }
  return lines;
}

/** The comments at the top of a file that do not belong to its first entry. */
export function headerOf(root: Fragment): string[] {
  const { file, node } = root;
  const comments = commentsInGap(file, 0, node.start).map(({ text }) => text);
  const firstEntry = childAt(root, 0);
  // Between brackets, the first entry's comments come after the opening one.
  if (!firstEntry || node.isFlow) return comments;
  return comments.slice(0, comments.length - commentsAbove(firstEntry).length);
}

/** A JSON text without its comments and trailing commas. */
export function strictJson(file: DataText): string {
  let { text } = file;
  // Going backwards keeps the offsets of the remaining comments right.
  for (const comment of commentsIn(file).reverse()) {
    const before = text.slice(0, comment.start).replace(/[ \t]+$/, '');
    const after = text.slice(comment.start + comment.text.length);
    const isWholeLine = /(?:^|\n)$/.test(before) && /^[ \t]*\n/.test(after);
    text = before + (isWholeLine ? after.replace(/^[ \t]*\n/, '') : after);
  }
  return text.replace(STRING_OR_TRAILING_COMMA, '$1');
}
