// Reads a YAML text that is an edit of one that has been read already. Only the
// sections that differ are parsed.

import { ContentError } from '../errors.js';
import { parseData } from './parse.js';
import { childOf, isObject, keysOf, objectOf, type Value } from './value.js';
import { mayHaveAlias, type Section, sectionsOf } from './yaml-sections.js';

/** A text, or one section of it, with its value. */
interface Known {
  text: string;
  value: Value | undefined;
  section?: Section;
}

function parseSection(written: string, key: string): Value | undefined {
  const { value } = parseData(written, 'yaml');
  return isObject(value) && keysOf(value).length === 1
    ? childOf(value, key)
    : undefined;
}

function readSections(
  text: string,
  section: Section | undefined,
  earlier: Known,
): Value | undefined {
  const sections = sectionsOf(text, section);
  const earlierSections = sectionsOf(earlier.text, earlier.section);
  if (!sections || !earlierSections) return undefined;
  const entries: [string, Value][] = [];
  for (const [key, part] of sections) {
    const written = text.slice(part.start, part.end);
    const known = {
      text: earlier.text,
      value: childOf(earlier.value, key),
      section: earlierSections.get(key),
    };
    const isUnchanged =
      known.section &&
      written === known.text.slice(known.section.start, known.section.end);
    let value = isUnchanged && !mayHaveAlias(written) ? known.value : undefined;
    if (value === undefined && known.section) {
      value = readSections(text, part, known);
    }
    if (value === undefined) value = parseSection(written, key);
    if (value === undefined) return undefined;
    entries.push([key, value]);
  }
  return objectOf(entries);
}

/**
 * The value of `text`, which shares its unchanged parts with the earlier value.
 * Nothing when it must be parsed whole.
 */
export function readEditedYaml(
  text: string,
  earlier: Pick<Known, 'text' | 'value'>,
): Value | undefined {
  try {
    return readSections(text, undefined, earlier);
  } catch (error) {
    // A section may need an anchor from another. If the text is really broken,
    // a whole reading says where.
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
