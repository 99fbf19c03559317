// Guesses which alternative of the outer schema an alternative of the inner
// schema has become. That alternative is tried first, and its gaps explain a
// change best.

import { getOrCreate } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import { toPointer } from '../../../model/value/pointer.js';
import { identityOf } from '../components.js';
import { type Node, textField } from '../node.js';
import { resolve } from '../references.js';
import type { Choice } from './shape.js';

/** An `anyOf` or a `oneOf` of the outer schema. */
export interface Union {
  outer: Node;
  keyword: string;
  alternatives: readonly Node[];
}

export interface Counterparts {
  /** The alternative of the inner schema that a shape stands for, if any. */
  chosen?: Node;
  /** The alternatives of the outer schema that it may have become. */
  likely: readonly Node[];
}

function lastSegmentOf(uri: string): string {
  return uri.replace(/.*\//, '');
}

/**
 * What an alternative is known by in both versions. A reference counts by where
 * it leads, because each version may spell it differently.
 */
function makeKey(alternative: Node): string {
  const target = resolve(alternative);
  if (target?.kind === 'found') {
    const { document, path } = target.node;
    if (document === alternative.document) return toPointer(path);
    return `${lastSegmentOf(document.uri)}#${toPointer(path)}`;
  }
  const name =
    textField(alternative, '$ref') ?? textField(alternative, 'title');
  return name ?? fingerprint(alternative.value);
}

const keys = new WeakMap<Node, string>();

function keyOf(alternative: Node): string {
  return getOrCreate(keys, alternative, makeKey);
}

export function areNamesakes(one: Node, other: Node): boolean {
  return keyOf(one) === keyOf(other);
}

/** What a verdict calls an alternative: `Cat` for `$ref: '#/$defs/Cat'`. */
export function nameOfAlternative(alternative: Node): string | undefined {
  const reference = textField(alternative, '$ref');
  if (reference !== undefined) return lastSegmentOf(reference);
  return textField(alternative, 'title');
}

export function isReference(alternative: Node | undefined): boolean {
  return textField(alternative, '$ref') !== undefined;
}

function placeOfList([first]: readonly Node[]): string {
  return first ? identityOf(first) : '';
}

/**
 * A shape may have been through several unions. The one that matters stands at
 * the same place as the outer union, or else shares an alternative with it.
 */
function matchingChoice(
  choices: readonly Choice[],
  alternatives: readonly Node[],
): Choice | undefined {
  const place = placeOfList(alternatives);
  const atSamePlace = choices.find(
    (choice) => placeOfList(choice.alternatives) === place,
  );
  if (atSamePlace) return atSamePlace;

  const outerKeys = new Set(alternatives.map(keyOf));
  const overlapping = choices.find((choice) =>
    choice.alternatives.some((inner) => outerKeys.has(keyOf(inner))),
  );
  return overlapping ?? choices[0];
}

/**
 * The likely counterpart is the chosen alternative's namesake. Without a
 * namesake, any alternative that is new or edited is likely, and the one at the
 * same position comes first.
 */
export function counterpartsOf(
  choices: readonly Choice[],
  alternatives: readonly Node[],
): Counterparts {
  const choice = matchingChoice(choices, alternatives);
  if (!choice) return { likely: alternatives };
  const { chosen } = choice;

  const chosenKey = keyOf(chosen);
  const namesakes = alternatives.filter((outer) => keyOf(outer) === chosenKey);
  if (namesakes.length > 0) return { chosen, likely: namesakes };

  const innerKeys = new Set(choice.alternatives.map(keyOf));
  const edited = alternatives.filter((outer) => !innerKeys.has(keyOf(outer)));
  if (alternatives.length !== choice.alternatives.length) {
    return { chosen, likely: edited };
  }
  const atSamePosition = edited.filter(
    ({ path }) => path.at(-1) === chosen.path.at(-1),
  );
  return { chosen, likely: [...new Set([...atSamePosition, ...edited])] };
}
