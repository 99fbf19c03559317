// Control characters, line separators and the marks that reverse the direction
// of text.

const INVISIBLE =
  /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * One line that a terminal shows as it is, and in which a runner finds no
 * command.
 */
export function printable(text: string): string {
  return text
    .replace(
      INVISIBLE,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1:\\:');
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** As many whole lines as fit. */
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
  return `\`${printable(shorten(text, 200)).replaceAll('`', "'") || '""'}\``;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}

/** "a, b and c", or "a, b and 7 more". */
export function listOf(
  items: readonly string[],
  most = Infinity,
  joint = 'and',
): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most), `${items.length - most} more`]
      : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, text.length), 0);
