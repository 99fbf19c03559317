// Reads a YAML text that is an edit of a text that has been read already. Only
// the sections that differ are parsed.

import { ContentError } from '../errors.js';
import { type Parsed, parseData, spelledIn } from './parse.js';
import { unspelled } from './spelling.js';
import { childOf, isObject, keysOf, objectOf, type Value } from './value.js';
import { spellings } from './yaml-schema.js';
import {
  mayHaveAlias,
  type Section,
  type Sections,
  sectionsOf,
} from './yaml-sections.js';

/** The earlier text, or one section of it. Values keep their spellings here. */
interface Earlier {
  /** Always the whole text. */
  text: string;
  value: Value | undefined;
  section?: Section;
}

/** The value of a section's key, if the section parses to that key alone. */
function parseSection(sectionText: string, key: string): Value | undefined {
  const value = spelledIn(parseData(sectionText, 'yaml'));
  const hasOneKey = isObject(value) && keysOf(value).length === 1;
  return hasOneKey ? childOf(value, key) : undefined;
}

/** A section's value, made from what the earlier text has under its key. */
function reuseSection(
  text: string,
  section: Section,
  earlier: Earlier,
): Value | undefined {
  if (!earlier.section) return undefined;
  const { start, end } = earlier.section;
  const sectionText = text.slice(section.start, section.end);
  const isUnchanged =
    sectionText === earlier.text.slice(start, end) &&
    !mayHaveAlias(sectionText);
  if (isUnchanged && earlier.value !== undefined) return earlier.value;
  return readSections(text, section, earlier);
}

/** A line inside a quoted text may look like a key, and spoil the split. */
function hasExactlyKeys(value: Value | undefined, sections: Sections): boolean {
  if (!isObject(value)) return false;
  const keys = keysOf(value);
  return (
    keys.length === sections.size && keys.every((key) => sections.has(key))
  );
}

/** Reads the sections within `outer`, or those of the whole text. */
function readSections(
  text: string,
  outer: Section | undefined,
  earlier: Earlier,
): Value | undefined {
  const sections = sectionsOf(text, outer);
  const earlierSections = sectionsOf(earlier.text, earlier.section);
  if (!sections || !earlierSections) return undefined;
  if (!hasExactlyKeys(earlier.value, earlierSections)) return undefined;

  const entries: [string, Value][] = [];
  for (const [key, section] of sections) {
    let value = reuseSection(text, section, {
      text: earlier.text,
      value: childOf(earlier.value, key),
      section: earlierSections.get(key),
    });
    if (value === undefined) {
      value = parseSection(text.slice(section.start, section.end), key);
    }
    if (value === undefined) return undefined;
    entries.push([key, value]);
  }
  return objectOf(entries);
}

/**
 * What `parseData` gives for `text`, with its unchanged parts shared with the
 * earlier value. The result is undefined when the text must be parsed whole.
 */
export function readEditedYaml(
  text: string,
  earlierText: string,
  earlier: Parsed,
): Parsed | undefined {
  const { count } = spellings;
  try {
    const written = readSections(text, undefined, {
      text: earlierText,
      value: spelledIn(earlier),
    });
    if (written === undefined) return undefined;

    // As in `parseData`, only a text that may have spellings is walked again.
    const mayBeSpelled =
      earlier.spelled !== undefined || spellings.count > count;
    const value = mayBeSpelled ? unspelled(written) : written;
    return value === written ? { value } : { value, spelled: written };
  } catch (error) {
    // A section may need an anchor from another section. If the text is really
    // broken, parsing it whole will say where.
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
