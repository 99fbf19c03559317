// Says whether an edit could be made in another version too, without making it.
// That is asked of every later version, so it must cost little in large files.

import { getOrCreate } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import {
  type Section,
  type Sections,
  type SplitText,
  splitText,
} from '../../model/value/yaml-sections.js';
import type { OwnName } from '../../model/version/own-name.js';
import { type FileEdit, mergeFile } from './merge-file.js';

// Parsing a large description in every later version would cost far more than
// the review itself.
const MOST_PARSED_CHARACTERS = 50_000;
// A character takes at most three bytes, so a larger file is never parsed.
const LARGE_FILE_BYTES = 3 * MOST_PARSED_CHARACTERS;

/** A whole YAML file, and the section of it that is meant, if not all is. */
interface Excerpt extends SplitText {
  bytes: Buffer;
  section?: Section;
}

/** The edit of a file, or of one section of it. */
interface SectionEdit extends FileEdit {
  /**
   * The edits of the inner sections, by their keys. Absent when the edit does
   * more than that, such as adding a key.
   */
  byKey?: Map<string, SectionEdit>;
}

interface Attempt {
  edit: FileEdit;
  target: Buffer;
}

/**
 * Latin-1 is enough to see the keys and the indentation, and makes an offset in
 * the text an offset in the bytes.
 */
function wholeFile(bytes: Buffer): Excerpt {
  return { ...splitText(bytes.toString('latin1')), bytes };
}

function bytesOf({ bytes, section }: Excerpt): Buffer {
  return bytes.subarray(section?.start, section?.end);
}

/** What stands before the first inner section: a key's line, and comments. */
function openingOf({ text, section }: Excerpt, inner: Sections): string {
  const [first] = inner.values();
  return text.slice(section?.start, first?.start);
}

function editsByKey(before: Excerpt, after: Excerpt): SectionEdit['byKey'] {
  const earlier = before.sectionsIn(before.section);
  const later = after.sectionsIn(after.section);
  if (!earlier || !later) return undefined;
  if (openingOf(before, earlier) !== openingOf(after, later)) return undefined;
  if (!equal([...earlier.keys()], [...later.keys()])) return undefined;

  const edits = new Map<string, SectionEdit>();
  for (const [key, section] of earlier) {
    const innerBefore = { ...before, section };
    const innerAfter = { ...after, section: later.get(key) };
    if (bytesOf(innerBefore).equals(bytesOf(innerAfter))) continue;
    edits.set(key, sectionEdit(innerBefore, innerAfter));
  }
  return edits;
}

function sectionEdit(before: Excerpt, after: Excerpt): SectionEdit {
  return {
    before: bytesOf(before),
    after: bytesOf(after),
    format: 'yaml',
    byKey: editsByKey(before, after),
  };
}

/** Splits an edit as finely as it can, and finds the target's part for each. */
function attemptsIn(edit: SectionEdit, target: Excerpt): Attempt[] {
  const asWhole = [{ edit, target: bytesOf(target) }];
  if (!edit.byKey) return asWhole;

  const sections = target.sectionsIn(target.section);
  // A key may name its version, and then only a merge of the whole finds it.
  const keys = [...edit.byKey.keys()];
  if (!sections || !keys.every((key) => sections.has(key))) return asWhole;

  return [...edit.byKey].flatMap(([key, innerEdit]) =>
    attemptsIn(innerEdit, { ...target, section: sections.get(key) }),
  );
}

const sectionEdits = new WeakMap<FileEdit, SectionEdit>();

/** `target` is absent when the other version has no such file. */
export function editFits(
  edit: FileEdit,
  target: Buffer | undefined,
  own: OwnName,
): boolean {
  const { before, after, format } = edit;
  const isLargeYaml =
    format === 'yaml' && target && target.length > LARGE_FILE_BYTES;
  if (!isLargeYaml || !before || !after) {
    const options = { own, mostParsedCharacters: MOST_PARSED_CHARACTERS };
    return mergeFile(edit, target, options).outcome === 'fits';
  }

  const bySections = getOrCreate(sectionEdits, edit, () =>
    sectionEdit(wholeFile(before), wholeFile(after)),
  );
  const outcomes = attemptsIn(bySections, wholeFile(target)).map(
    (attempt) =>
      mergeFile(attempt.edit, attempt.target, { own, mostParsedCharacters: 0 })
        .outcome,
  );
  return outcomes.includes('fits') && !outcomes.includes('conflict');
}
