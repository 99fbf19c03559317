// `anyOf` and `oneOf` in the outer schema. A shape passes such a union when one
// alternative takes all of its values.

import { equal } from '../../../model/value/equal.js';
import { objectOf, type Value } from '../../../model/value/value.js';
import { listIn, madeUp, mapIn, type Node } from '../node.js';
import { valuesOfProperty } from '../variants.js';
import type { Check, Prover } from './check.js';
import { counterpartsOf, isReference, type Union } from './counterparts.js';
import {
  asHardGaps,
  asUnsure,
  type Gap,
  hasHardGap,
  inside,
  isDisproof,
  isProof,
  newGap,
  onlyAnnotations,
} from './gap.js';
import { narrow } from './narrow.js';
import { explainRefusal } from './nearest-alternative.js';
import { isPlainlyRefused } from './plain-refusal.js';
import { requiredNamesOf } from './properties.js';
import { effectiveSchemas, type Shape } from './shape.js';
import { LOST_VALUE } from './wording.js';

/** The alternative that takes a shape, or else the reasons why none does. */
interface Match {
  alternative?: Node;
  gaps: Gap[];
}

/**
 * A required property that tells alternatives apart, as `type` does when one
 * alternative has `type: cat` and another has `type: dog`.
 */
interface Tag {
  name: string;
  /** The values that the shape allows for it. */
  values: Value[];
}

function tagOf(
  shape: Shape,
  alternatives: readonly Node[],
  prover: Prover,
): Tag | undefined {
  if (shape.kind !== 'object' || shape.value !== undefined) return undefined;

  for (const name of requiredNamesOf(shape, prover)) {
    const lists = effectiveSchemas(shape)
      .filter((schema) => mapIn(schema, 'properties').has(name))
      .map((schema) => valuesOfProperty(schema, name));
    const values = lists.findLast(Boolean);
    const isSplitAlready = lists.some((list) => list?.length === 1);
    if (!values || isSplitAlready) continue;

    const isListedByAll = alternatives.every((alternative) =>
      valuesOfProperty(alternative, name),
    );
    if (isListedByAll) return { name, values };
  }
  return undefined;
}

/** Splits a shape by the values of its tag, and checks each part by itself. */
function checkByTag(
  shape: Shape,
  union: Union,
  { name, values }: Tag,
  prover: Prover,
): Gap[] {
  const { outer, keyword } = union;
  return values.flatMap((value) => {
    const alternatives = union.alternatives.filter((alternative) =>
      valuesOfProperty(alternative, name)?.some((other) => equal(other, value)),
    );
    if (alternatives.length === 0) {
      const gap = newGap(shape, outer, {
        keyword,
        ...LOST_VALUE,
        demand: 'enumValue',
        about: value,
      });
      return inside(name, [gap]);
    }

    const properties = objectOf([[name, { const: value }]]);
    const parts = narrow([shape], madeUp({ properties }, outer));
    return parts.flatMap((part) =>
      checkUnion(part, { ...union, alternatives }, prover),
    );
  });
}

/**
 * Whether two or more alternatives overlap a shape. Together they may then take
 * all of its values, though none of them does so alone.
 */
function mayBeShared(
  shape: Shape,
  alternatives: readonly Node[],
  prover: Prover,
): boolean {
  const overlaps = (alternative: Node): boolean =>
    !prover.isDisjoint(shape, alternative);
  // The first is the shape's likely counterpart, and so the costliest to ask
  // about. Its answer matters only if another alternative overlaps.
  const others = alternatives.slice(1);
  const index = others.findIndex(overlaps);
  if (index < 0) return false;
  return [...others.slice(index + 1), ...alternatives.slice(0, 1)].some(
    overlaps,
  );
}

/** Checks the candidates in their order, up to the first that gives a proof. */
function tryCandidates(
  shape: Shape,
  candidates: readonly Node[],
  likely: readonly Node[],
  prover: Prover,
): Match[] {
  const attempts: Match[] = [];
  for (const alternative of candidates) {
    const isSoleCounterpart = likely.length === 1 && likely[0] === alternative;
    if (!isSoleCounterpart && isPlainlyRefused(shape, alternative, prover)) {
      continue;
    }

    const found = prover.checkShape(shape, alternative);
    // The properties of an unrelated alternative were not "added" to the shape.
    const gaps = likely.includes(alternative) ? found : asHardGaps(found);
    attempts.push({ alternative, gaps });
    if (isProof(gaps)) break;
  }
  return attempts;
}

function splitIntoAlternativesGap(shape: Shape, union: Union): Gap {
  return newGap(shape, union.outer, {
    keyword: union.keyword,
    tighter:
      'is now split into alternatives, ' +
      'and none of them takes all that was allowed',
    looser:
      'is no longer split into alternatives, ' +
      'and may be what none of them allowed',
    demand: 'alternative',
    sure: false,
  });
}

function findMatch(shape: Shape, union: Union, prover: Prover): Match {
  const counterparts = counterpartsOf(shape.choices, union.alternatives);
  const { likely, chosen } = counterparts;
  // A client that knows an alternative by name is not helped by another one.
  const isKnownByName = prover.namedAlternatives && isReference(chosen);
  const candidates = isKnownByName
    ? likely
    : [...new Set([...likely, ...union.alternatives])];

  const attempts = tryCandidates(shape, candidates, likely, prover);
  const match =
    attempts.find(({ gaps }) => isProof(gaps)) ??
    attempts.find(({ gaps }) => !hasHardGap(gaps));
  if (match) return match;

  if (!isKnownByName) {
    const tag = tagOf(shape, union.alternatives, prover);
    if (tag) return { gaps: checkByTag(shape, union, tag, prover) };
  }

  // The explanation speaks of one alternative. It stays sure only if the other
  // alternatives cannot take what that one refuses.
  const gaps = explainRefusal(shape, union, counterparts, prover);
  if (!isDisproof(gaps)) return { gaps };
  const isSingleValue = shape.value !== undefined;
  const isRefusedByAll = isSingleValue
    ? attempts.every((attempt) => isDisproof(attempt.gaps))
    : !mayBeShared(shape, candidates, prover);
  if (isRefusedByAll) return { gaps };
  if (chosen || isSingleValue) return { gaps: asUnsure(gaps) };
  // The inner schema had no union, so naming what just one of the alternatives
  // demands would mislead.
  return { gaps: [splitIntoAlternativesGap(shape, union)] };
}

function checkUnion(shape: Shape, union: Union, prover: Prover): Gap[] {
  const { outer, keyword, alternatives } = union;
  const { alternative, gaps } = findMatch(shape, union, prover);
  const mustFailOthers = keyword === 'oneOf' && !prover.namedAlternatives;
  if (!alternative || !mustFailOthers) return gaps;

  const others = alternatives.filter((other) => other !== alternative);
  if (others.every((other) => prover.isDisjoint(shape, other))) return gaps;

  const sure =
    !shape.isApproximate &&
    isProof(gaps) &&
    others.some((other) => isProof(prover.checkShape(shape, other)));
  const overlap = newGap(shape, outer, {
    keyword,
    tighter: 'may now match two alternatives of `oneOf`',
    looser: 'may now be what matched two alternatives of `oneOf`',
    sure,
  });
  return [...gaps, overlap];
}

/**
 * Whether the inner schema has this union too, alternative for alternative.
 * Unions that are only the `same` differ in their defaults or deprecations.
 */
function likenessOf(
  shape: Shape,
  { keyword, alternatives }: Union,
  prover: Prover,
): 'identical' | 'same' | undefined {
  const innerLists = effectiveSchemas(shape)
    .map((schema) => listIn(schema, keyword))
    .filter(({ length }) => length === alternatives.length);

  for (const likeness of ['identical', 'same'] as const) {
    const isAlike = (inner: Node, index: number): boolean =>
      prover[likeness](inner, alternatives[index] as Node);
    if (innerLists.some((list) => list.every(isAlike))) return likeness;
  }
  return undefined;
}

export const checkAlternatives: Check = (shape, outer, prover) =>
  ['anyOf', 'oneOf'].flatMap((keyword) => {
    const alternatives = listIn(outer, keyword);
    if (alternatives.length === 0) return [];

    const union = { outer, keyword, alternatives };
    const likeness = likenessOf(shape, union, prover);
    if (likeness === 'identical') return [];
    if (likeness === 'same') {
      return onlyAnnotations(findMatch(shape, union, prover).gaps);
    }
    return checkUnion(shape, union, prover);
  });
