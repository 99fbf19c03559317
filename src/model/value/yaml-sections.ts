// A large YAML text is nearly always nested block mappings, whose entries can
// be told apart by their indentation alone. That spares parsing the parts which
// are not asked for.

/**
 * An entry of a block mapping: from the start of its key's line to the start of
 * the next key's.
 */
export interface Section {
  start: number;
  end: number;
}

const SMALL_ENOUGH = 20_000;
// After a directive or in a second document, a part of the text means nothing
// by itself.
const NOT_ONE_DOCUMENT = /\n(?:---|\.\.\.)|^%|\r(?!\n)/m;
const MAY_BE_ALIAS = /(?:^|[:,[{?-] *|^ +)\*[^\s*]/m;
const KEY = /^(?:"([^"\\]*)"|'([^']*)'|([\w/$.][^#]*?)) *:(?:\s|$)/;

/**
 * Nothing when the lines between two offsets do not all start with distinct
 * plain keys, as in a list.
 */
function sectionsBetween(
  text: string,
  from: number,
  to: number,
): Map<string, Section> | undefined {
  const body = text.slice(from, to);
  const margin = /^( *)(?!---)[^\s#]/m.exec(body)?.[1];
  if (margin === undefined) return undefined;
  const sections = new Map<string, Section>();
  let last: Section | undefined;
  for (const { 1: line = '', index } of body.matchAll(
    new RegExp(`(?<![^\\n])${margin}([^\\s#][^\\n]*)`, 'g'),
  )) {
    // A list may stand at its key's own indentation.
    if (
      (from + index === 0 && line.trim() === '---') ||
      (last && /^-(?:\s|$)/.test(line))
    ) {
      continue;
    }
    const key = KEY.exec(line)
      ?.slice(1)
      .find((spelling) => spelling !== undefined);
    if (key === undefined || sections.has(key)) return undefined;
    if (last) last.end = from + index;
    last = { start: from + index, end: to };
    sections.set(key, last);
  }
  return sections;
}

/**
 * The entries of a section's value, or without a section those of the whole
 * text. Nothing when it is small or no block mapping.
 */
export function sectionsOf(
  text: string,
  section?: Section,
): Map<string, Section> | undefined {
  const { start, end } = section ?? { start: 0, end: text.length };
  if (end - start <= SMALL_ENOUGH) return undefined;
  if (!section) {
    return NOT_ONE_DOCUMENT.test(text)
      ? undefined
      : sectionsBetween(text, start, end);
  }
  const bodyStart = text.indexOf('\n', start) + 1;
  const keyLine = text.slice(start, bodyStart).trim();
  return KEY.exec(keyLine)?.[0] === keyLine
    ? sectionsBetween(text, bodyStart, end)
    : undefined;
}

/** An alias means what an anchor elsewhere says. */
export function mayHaveAlias(text: string): boolean {
  return MAY_BE_ALIAS.test(text);
}
