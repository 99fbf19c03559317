// Words and phrases for messages.

// Control characters, line separators and the marks that reverse the direction
// of text.
const INVISIBLE =
  // eslint-disable-next-line no-control-regex
  /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const LONGEST_QUOTE = 200;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Makes a text one line that a terminal shows as it is. It also escapes `##[`
 * and a leading `::`, which a GitHub runner would take for a command.
 */
export function printable(text: string): string {
  return text
    .replace(INVISIBLE, unicodeEscape)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1:\\:');
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  // The cut must not leave the first half of a surrogate pair behind.
  const start = text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '');
  return `${start}…`;
}

/** As many whole lines as fit in `length` characters. */
export function firstLines(text: string, length: number): string {
  return text.length <= length
    ? text
    : text.slice(0, Math.max(0, text.lastIndexOf('\n', length)));
}

/**
 * Marks text from a file inside a message. Renderers rely on the backticks of a
 * message being paired.
 */
export function quote(text: string): string {
  const shown = printable(shorten(text, LONGEST_QUOTE)).replaceAll('`', "'");
  return shown === '' ? '`""`' : `\`${shown}\``;
}

/** "1 file", or "1,200 files". */
export function plural(count: number, one: string, many = `${one}s`): string {
  const withCommas = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${withCommas} ${count === 1 ? one : many}`;
}

/** "a, b and c", or past `most` items "a, b and 7 more". */
export function listOf(
  items: readonly string[],
  most = Infinity,
  conjunction = 'and',
): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most), `${items.length - most} more`]
      : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The length of the longest text, or 0 when there is none. */
export function widest(texts: readonly string[]): number {
  let width = 0;
  for (const text of texts) width = Math.max(width, text.length);
  return width;
}
