// Finds a target's version in its file, with the editor of the file's format.

import { ContentError } from '../../model/errors.js';
import { withinTime } from '../../model/patterns.js';
import { fromPointer } from '../../model/value/pointer.js';
import { quote } from '../../model/words.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { json, yaml } from './editors/data.js';
import {
  type Document,
  type Editor,
  type Occurrence,
  textOf,
} from './editors/editor.js';
import { findPattern } from './editors/free-text.js';
import { plain, properties } from './editors/lines.js';
import { findMarked } from './editors/markers.js';
import { toml } from './editors/toml.js';
import type { Spelling } from './spelling.js';
import type { Target } from './targets.js';

// The first editor that handles a file wins, and `plain` handles every file.
const EDITORS: Editor[] = [
  ...ECOSYSTEMS.flatMap(({ editors = [] }) => editors),
  json,
  yaml,
  toml,
  properties,
  plain,
];

/**
 * If a file has marker comments, they say where the version is. The format's
 * usual place may then belong to something else, so it only counts when it has
 * the current version.
 */
function findByMarkersOrFormat(
  document: Document,
  editor: Editor,
): Occurrence[] {
  const marked = findMarked(document);
  if (marked.length === 0) return editor.find(document);

  const isCurrent = (occurrence: Occurrence): boolean =>
    textOf(document.text, occurrence) === document.current;
  try {
    return [...marked, ...editor.find(document).filter(isCurrent)];
  } catch (error) {
    // A template with markers need not parse.
    if (error instanceof ContentError) return marked;
    throw error;
  }
}

function search(
  document: Document,
  { pointer, pattern, find, place }: Target,
): Occurrence[] {
  if (find) return find(document);
  if (pattern !== undefined) {
    return withinTime({ text: pattern, place }, () =>
      findPattern(document, pattern),
    );
  }

  const editor = EDITORS.find(({ handles }) =>
    handles.test(document.path),
  ) as Editor;
  if (pointer === undefined) return findByMarkersOrFormat(document, editor);
  if (editor.at) return editor.at(document, fromPointer(pointer));
  throw new ContentError(
    'A pointer only leads into JSON, YAML or TOML. ' +
      'Use a `pattern` or a marker comment.',
  );
}

function notFoundMessage({ pointer, pattern, file }: Target): string {
  if (pointer !== undefined) {
    return `There is no version at ${quote(pointer)}. Correct the pointer.`;
  }
  if (pattern !== undefined) {
    const quoted = quote(pattern);
    return `Nothing matches the pattern ${quoted}. Correct the pattern.`;
  }
  const remedy = /cargo\.toml$/i.test(file)
    ? "If it inherits one, name the workspace's Cargo.toml."
    : 'Add one, or say where it is with `#/pointer`, a `pattern` ' +
      'or a `semverist:version` comment.';
  return `The file holds no version. ${remedy}`;
}

/** Throws when it finds nothing, unless the target is optional. */
export function findVersions(document: Document, target: Target): Occurrence[] {
  const occurrences = search(document, target);
  if (occurrences.length === 0 && !target.optional) {
    throw new ContentError(notFoundMessage(target));
  }
  return occurrences;
}

/** How a version must be written at a place, if any ecosystem has a rule. */
export function spellingAt(
  document: Document,
  occurrence: Occurrence,
): Spelling | undefined {
  for (const ecosystem of ECOSYSTEMS) {
    const spelling = ecosystem.spellingAt?.(document, occurrence);
    if (spelling) return spelling;
  }
  return undefined;
}
