// Makes text from the user's files safe to show. GitHub finds mentions, links
// and HTML in everything but code, so in Markdown such text is always code.

import { printable, shorten } from '../model/words.js';

/**
 * Sets text from a file apart from our own words. For Markdown that is `code`,
 * and for a terminal it is `unmarked`.
 */
export type Marker = (text: string) => string;

export const unmarked: Marker = (text) => text;

const MOST_CODE_LENGTH = 300;
const LEAST_FENCE_LENGTH = 3;

// GitHub could take such a word for a mention, an issue, a link, an emoji, HTML
// or emphasis.
const ACTIVE_WORD = /[@#<>[\]&\\*_~$]|:\S|www\./;

/** A line of a file, with spaces for its tabs. */
export function printableLine(line: string): string {
  return printable(line.replaceAll('\t', '    '));
}

function longestBacktickRun(text: string): number {
  const runs: string[] = text.match(/`+/g) ?? [];
  return runs.reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function code(text: string): string {
  const shown = printable(shorten(text, MOST_CODE_LENGTH)) || '""';
  const backticks = '`'.repeat(longestBacktickRun(shown) + 1);
  // Markdown strips one space from each end, and would join a backtick at an
  // end with the delimiter.
  const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
  return backticks + padding + shown + padding + backticks;
}

export function characterReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** For `<summary>`, in which GitHub does not read Markdown. */
export function htmlCode(text: string): string {
  const shown = printable(shorten(text, MOST_CODE_LENGTH));
  return `<code>${shown.replace(/[&<>"`]/g, characterReference)}</code>`;
}

function withActiveWordsAsCode(text: string): string {
  return printable(text).replace(/\S+/g, (word) =>
    ACTIVE_WORD.test(word) ? ` ${code(word)} ` : word,
  );
}

/** One of our messages, whose quotations from files stand between backticks. */
export function prose(message: string): string {
  let markdown = '';
  for (const [index, part] of message.split('`').entries()) {
    const isQuotation = index % 2 === 1;
    const piece = isQuotation ? code(part) : withActiveWordsAsCode(part);
    // The backticks of two code spans must not run together.
    if (markdown.endsWith('`') && piece.startsWith('`')) markdown += ' ';
    markdown += piece;
  }
  return markdown;
}

export function fence(language: string, lines: readonly string[]): string {
  const body = lines.join('\n');
  const length = Math.max(LEAST_FENCE_LENGTH, longestBacktickRun(body) + 1);
  const backticks = '`'.repeat(length);
  return `${backticks}${language}\n${body}\n${backticks}`;
}

/**
 * A bar ends a cell even inside code, unless an odd number of backslashes
 * stands before the bar.
 */
export function tableRow(cells: readonly string[]): string {
  const escaped = cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|'));
  return `| ${escaped.join(' | ')} |`;
}

/** A fold shows only its summary until the reader opens it. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** Small print on a line of its own, in a table's cell or a list's item. */
export function smallLine(markdown: string): string {
  return `<br><sub>${markdown}</sub>`;
}

function encodeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (/[\w./-]/.test(character)) return character;
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Unlike `encodeURI`, this encodes parentheses, which would end a link. */
export function urlPath(path: string): string {
  return Array.from(Buffer.from(path), encodeByte).join('');
}
