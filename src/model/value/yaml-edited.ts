// Reads a YAML text that is an edit of a text that has been read already. Only
// the sections that differ are parsed.

import { ContentError } from '../errors.js';
import { type Parsed, parseData, spelledIn } from './parse.js';
import { noteSpellings, unspelledAsRead } from './spelling.js';
import {
  childOf,
  isObject,
  keysOf,
  set,
  type Value,
  type ValueObject,
} from './value.js';
import {
  mayHaveAlias,
  type Section,
  type Sections,
  type SplitText,
} from './yaml-sections.js';

/** The earlier text, or one section of it. Values keep their spellings here. */
interface Earlier {
  /** Always the whole text. */
  split: SplitText;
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
  split: SplitText,
  section: Section,
  earlier: Earlier,
): Value | undefined {
  if (!earlier.section) return undefined;
  const { start, end } = earlier.section;
  const sectionText = split.text.slice(section.start, section.end);
  const isUnchanged =
    sectionText === earlier.split.text.slice(start, end) &&
    !mayHaveAlias(sectionText);
  if (isUnchanged && earlier.value !== undefined) return earlier.value;
  return readSections(split, section, earlier);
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
  split: SplitText,
  outer: Section | undefined,
  earlier: Earlier,
): Value | undefined {
  const sections = split.sectionsIn(outer);
  const earlierSections = earlier.split.sectionsIn(earlier.section);
  if (!sections || !earlierSections) return undefined;
  if (!hasExactlyKeys(earlier.value, earlierSections)) return undefined;

  const mapping: ValueObject = {};
  for (const [key, section] of sections) {
    let value = reuseSection(split, section, {
      split: earlier.split,
      value: childOf(earlier.value, key),
      section: earlierSections.get(key),
    });
    if (value === undefined) {
      value = parseSection(split.text.slice(section.start, section.end), key);
    }
    if (value === undefined) return undefined;
    set(mapping, key, value);
    noteSpellings(mapping, value);
  }
  return mapping;
}

/**
 * What `parseData` gives for `text`, with its unchanged parts shared with the
 * earlier value. The result is undefined when the text must be parsed whole.
 */
export function readEditedYaml(
  text: SplitText,
  earlierText: SplitText,
  earlier: Parsed,
): Parsed | undefined {
  try {
    const written = readSections(text, undefined, {
      split: earlierText,
      value: spelledIn(earlier),
    });
    if (written === undefined) return undefined;

    const value = unspelledAsRead(written);
    return value === written ? { value } : { value, spelled: written };
  } catch (error) {
    // A section may need an anchor from another section. If the text is really
    // broken, parsing it whole will say where.
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
