import { printable, shorten } from '../model/words.js';

// GitHub makes mentions, links and HTML out of everything but code, so text
// from files only ever stands in code.

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce(
    (most, run) => Math.max(most, run.length),
    0,
  );
}

export function code(text: string): string {
  const shown = printable(shorten(text, 300)) || '""';
  const ticks = '`'.repeat(longestBackticks(shown) + 1);
  const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
  return ticks + padding + shown + padding + ticks;
}

/** For `<summary>`, in which Markdown is not read. */
export function htmlCode(text: string): string {
  return `<code>${printable(shorten(text, 300)).replace(/[&<>"`]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}

/** A message of ours, whose quotations from files stand between backticks. */
export function prose(message: string): string {
  const guard = (word: string): string =>
    /[@#<>[\]&\\*_~$]|:\S|www\./.test(word) ? ` ${code(word)} ` : word;
  return message
    .split('`')
    .map((part, at) =>
      at % 2 === 1 ? code(part) : printable(part).replace(/\S+/g, guard),
    )
    .reduce((text, part) =>
      text.endsWith('`') && part.startsWith('`')
        ? `${text} ${part}`
        : text + part,
    );
}

export function fence(language: string, lines: readonly string[]): string {
  const body = lines.join('\n');
  const ticks = '`'.repeat(Math.max(3, longestBackticks(body) + 1));
  return `${ticks}${language}\n${body}\n${ticks}`;
}

/**
 * A bar ends a cell even inside code, unless an odd number of backslashes
 * stands before it.
 */
export function tableRow(cells: readonly string[]): string {
  const escaped = cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|'));
  return `| ${escaped.join(' | ')} |`;
}

export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function urlPath(path: string): string {
  const encode = (step: string): string =>
    Array.from(Buffer.from(step), (byte) => {
      const mark = String.fromCharCode(byte);
      return /[\w.-]/.test(mark)
        ? mark
        : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    }).join('');
  return path.split('/').map(encode).join('/');
}
