// A large YAML text is nearly always nested block mappings, whose entries can
// be told apart by their indentation alone. That spares parsing the parts which
// are not asked for.

import { getOrCreate } from '../maps.js';

/**
 * An entry of a block mapping: from the start of its key's line to the start of
 * the next key's.
 */
export interface Section {
  start: number;
  end: number;
}

/** The entries of one mapping, by their keys. */
export type Sections = Map<string, Section>;

// Up to this many characters, parsing is quick enough without a split.
export const LONGEST_UNSPLIT = 20_000;
// After a directive or in a second document, a part of the text means nothing
// by itself. A lone `\r` is a line end that the patterns here do not know.
const CANNOT_BE_SPLIT = /\n(?:---|\.\.\.)|^%|\r(?!\n)/m;
// A `*` with a name after it, at a place where a value may start.
const MAY_BE_ALIAS = /\*(?<=(?:^|[:,[{?-]) *\*)[^\s*]/m;
// What stands before the first key is in no section, so it must mean nothing.
const HAS_CONTENT = /^(?!---\s*$)[ \t]*[^\s#]/m;
// A key in double quotes, in single quotes or in none, with its colon.
const KEY = /^(?:"([^"\\]*)"|'([^']*)'|([\w/$.][^#]*?)) *:(?:\s|$)/;

function keyOf(line: string): string | undefined {
  const [, doubleQuoted, singleQuoted, plain] = KEY.exec(line) ?? [];
  return doubleQuoted ?? singleQuoted ?? plain;
}

/**
 * Splits the text between two offsets at the lines that are indented like its
 * first. The result is undefined unless they start with distinct, simple keys.
 */
function sectionsBetween(
  text: string,
  from: number,
  to: number,
): Sections | undefined {
  // With a line end before the first line too, a match's index is its line's.
  // Only the start of the text lacks one, and adding it copies megabytes.
  const body = from > 0 ? text.slice(from - 1, to) : `\n${text.slice(0, to)}`;
  const margin = /^( *)(?!---)[^\s#]/m.exec(body)?.[1];
  if (margin === undefined) return undefined;
  const lineAtMargin = new RegExp(`\\n${margin}([^\\s#][^\\n]*)`, 'g');

  const sections: Sections = new Map();
  let previous: Section | undefined;
  for (const match of body.matchAll(lineAtMargin)) {
    const start = from + match.index;
    const line = match[1] ?? '';
    if (start === 0 && line.trim() === '---') continue;
    // A list's items may stand at the indentation of its key.
    if (previous && /^-(?:\s|$)/.test(line)) continue;

    const key = keyOf(line);
    if (key === undefined || sections.has(key)) return undefined;
    if (previous) previous.end = start;
    else if (HAS_CONTENT.test(text.slice(from, start))) return undefined;
    previous = { start, end: to };
    sections.set(key, previous);
  }
  return sections;
}

function sectionsOf(text: string, section?: Section): Sections | undefined {
  const { start, end } = section ?? { start: 0, end: text.length };
  if (end - start <= LONGEST_UNSPLIT) return undefined;
  if (!section) {
    if (CANNOT_BE_SPLIT.test(text)) return undefined;
    return sectionsBetween(text, start, end);
  }

  const bodyStart = text.indexOf('\n', start) + 1;
  const keyLine = text.slice(start, bodyStart).trim();
  const hasOnlyKey = KEY.exec(keyLine)?.[0] === keyLine;
  return hasOnlyKey ? sectionsBetween(text, bodyStart, end) : undefined;
}

/** A YAML text that is split as far as it is asked about, and only once. */
export interface SplitText {
  text: string;
  /**
   * The entries of a section's value, or without a section those of the whole
   * text. The result is undefined when that is small, or is no block mapping.
   */
  sectionsIn: (section?: Section) => Sections | undefined;
}

export function splitText(text: string): SplitText {
  // The key `undefined` stands for the whole text.
  const known = new Map<Section | undefined, Sections | undefined>();
  return {
    text,
    sectionsIn: (section) =>
      getOrCreate(known, section, () => sectionsOf(text, section)),
  };
}

/** A section with an alias cannot be read without the rest of the text. */
export function mayHaveAlias(text: string): boolean {
  return MAY_BE_ALIAS.test(text);
}
