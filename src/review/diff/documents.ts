// Finds the language of an attribute, and the documents that have to be judged
// when the attribute changes.

import { getOrCreate } from '../../model/maps.js';
import type { Path } from '../../model/value/value.js';
import {
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import {
  hasReferences,
  languageOfEnding,
  languageOfValue,
} from '../verdict/languages/index.js';
import {
  isJudged,
  type JudgedLanguage,
  type Language,
} from '../verdict/languages/language.js';
import type { Node } from '../verdict/node.js';
import { referencesFrom } from '../verdict/references.js';
import { isCopy } from './differences.js';
import { refersOutward, type VersionLibrary } from './libraries.js';

/** One document in two versions. */
export interface DocumentPair {
  language: JudgedLanguage;
  roots: [earlier: Node, later: Node];
}

export function languageOfCell(cell: PresentCell): Language | undefined {
  const byEnding = languageOfEnding(cell.own.layer.output);
  if (byEnding) return byEnding;
  return isText(cell) ? undefined : languageOfValue(valueOf(cell));
}

/**
 * Whether a place in a cell is in the cell's language. A YAML file may hold a
 * CRD, for example, beside documents that are plain data.
 */
export function isInLanguage(cell: PresentCell, path: Path): boolean {
  const language = languageOfCell(cell);
  if (!language?.holds) return true;
  return language.holds(valueOf(cell) ?? null, path);
}

/** An attribute's cell, in the version that a root belongs to. */
export function cellBeside(root: Node, name: string): PresentCell | undefined {
  return (root.library as VersionLibrary).cells.get(name);
}

const reachedByRoot = new WeakMap<Node, Set<string>>();

/** The names of a root's own document and of all that its references reach. */
export function reachedDocuments(root: Node): Set<string> {
  return getOrCreate(reachedByRoot, root, () => {
    const names = new Set([root.document.name]);
    const layer = cellBeside(root, root.document.name)?.own.layer;
    if (layer && isCopy(layer) && !refersOutward(layer)) return names;

    for (const [, target] of referencesFrom([root])) {
      if (target.kind === 'found') names.add(target.node.document.name);
    }
    return names;
  });
}

/**
 * A side that has lost the marks of its language, such as `{}`, is still judged
 * as the other side is.
 */
function sharedLanguage(one: Node, other: Node): Language | undefined {
  const earlier = languageOfValue(one.value);
  const later = languageOfValue(other.value);
  if (earlier && later) return earlier === later ? later : undefined;

  const language = earlier ?? later;
  const areObjects = [one, other].every(
    ({ value }) => typeof value === 'object' && !Array.isArray(value),
  );
  return language?.topPart === 'schema' && areObjects ? language : undefined;
}

/** The documents of both versions that can be judged and may hold a change. */
function candidatePairs(
  attribute: string,
  earlier: VersionLibrary,
  later: VersionLibrary,
): DocumentPair[] {
  const wanted = new Set([attribute]);
  const described = [...earlier.described(wanted), ...later.described(wanted)];
  const names = new Set(described.map(({ document }) => document.name));

  const pairs: DocumentPair[] = [];
  for (const name of names) {
    const before = earlier.root(name);
    const after = later.root(name);
    if (!before || !after) continue;
    const language = sharedLanguage(before, after);
    if (isJudged(language)) pairs.push({ language, roots: [before, after] });
  }
  return pairs;
}

/**
 * A schema that an OpenAPI description refers to is judged by what it does in
 * that description. Any other schema is judged by itself, and plain data is
 * judged by the schemas that refer to it.
 */
export function pairsToJudge(
  attribute: string,
  earlier: VersionLibrary,
  later: VersionLibrary,
): DocumentPair[] {
  const isAttribute = ({ roots }: DocumentPair): boolean =>
    roots[0].document.name === attribute;
  const refersToAttribute = (root: Node): boolean =>
    hasReferences(root.value) && reachedDocuments(root).has(attribute);
  const includesAttribute = (pair: DocumentPair): boolean =>
    isAttribute(pair) || pair.roots.some(refersToAttribute);

  const pairs = candidatePairs(attribute, earlier, later);
  const owners = pairs.filter(
    (pair) => pair.language.judgesReferencedFiles && includesAttribute(pair),
  );
  if (owners.length > 0) return owners;
  if (pairs.some(isAttribute)) return pairs.filter(isAttribute);
  return pairs.filter(includesAttribute);
}
