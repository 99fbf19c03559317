import { ContentError } from '../../model/errors.js';
import { withinTime } from '../../model/patterns.js';
import { fromPointer } from '../../model/value/pointer.js';
import { quote } from '../../model/words.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { json, yaml } from './editors/data.js';
import type { Document, Editor, Spot } from './editors/editor.js';
import { findMarked, findPattern } from './editors/free-text.js';
import { plain, properties } from './editors/lines.js';
import { toml } from './editors/toml.js';
import type { Spelling } from './spelling.js';
import type { Target } from './targets.js';

const EDITORS: Editor[] = [
  ...ECOSYSTEMS.flatMap(({ editors = [] }) => editors),
  json,
  yaml,
  toml,
  properties,
  plain,
];

/**
 * Markers say where the version is. The format's own place, which may be
 * another thing's, then moves only if it agrees.
 */
function findUnnamed(document: Document, editor: Editor): Spot[] {
  const marked = findMarked(document);
  if (marked.length === 0) return editor.find(document);
  try {
    return [
      ...marked,
      ...editor
        .find(document)
        .filter(
          ({ start, end }) =>
            document.text.slice(start, end) === document.current,
        ),
    ];
  } catch (error) {
    // A template does not parse, and need not.
    if (error instanceof ContentError) return marked;
    throw error;
  }
}

function search(
  document: Document,
  { pointer, pattern, find, place }: Target,
): Spot[] {
  if (find) return find(document);
  if (pattern !== undefined) {
    return withinTime({ text: pattern, place }, () =>
      findPattern(document, pattern),
    );
  }
  const editor = EDITORS.find(({ handles }) =>
    handles.test(document.path),
  ) as Editor;
  if (pointer === undefined) return findUnnamed(document, editor);
  if (editor.at) return editor.at(document, fromPointer(pointer));
  throw new ContentError(
    'A pointer only leads into JSON, YAML or TOML. Use a `pattern` or a marker comment.',
  );
}

function whyNone({ pointer, pattern, file }: Target): string {
  if (pointer !== undefined) {
    return `There is no version at ${quote(pointer)}. Correct the pointer.`;
  }
  if (pattern !== undefined) {
    return `Nothing matches the pattern ${quote(pattern)}. Correct the pattern.`;
  }
  if (/cargo\.toml$/i.test(file)) {
    return "The file holds no version. If it inherits one, name the workspace's Cargo.toml.";
  }
  return 'The file holds no version. Add one, or say where it is with `#/pointer`, a `pattern` or a `semverist:version` comment.';
}

export function spotsIn(document: Document, target: Target): Spot[] {
  const spots = search(document, target);
  if (spots.length === 0 && !target.optional) {
    throw new ContentError(whyNone(target));
  }
  return spots;
}

export function spellingAt(
  document: Document,
  spot: Spot,
): Spelling | undefined {
  return ECOSYSTEMS.map((ecosystem) =>
    ecosystem.spellingAt?.(document, spot),
  ).find((spelling) => spelling !== undefined);
}
