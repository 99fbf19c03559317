// Checks the properties that neither schema names: those under
// `patternProperties`, `additionalProperties` and `unevaluatedProperties`.

import { child, mapIn, type Node } from '../node.js';
import type { Check, Prover } from './check.js';
import {
  ANY_KEY,
  asHardGaps,
  asUnsure,
  type Gap,
  hasHardGap,
  inside,
  isProof,
  newGap,
} from './gap.js';
import { limitsUnnamed, patternsIn, restOf } from './properties.js';
import { effectiveSchemas, type Shape } from './shape.js';

/** A demand of the outer schema on a whole set of names. */
interface UnnamedDemand {
  schema: Node;
  /** The names that it applies to. Without a pattern, it applies to all. */
  pattern?: string;
  /** The patterns of the names that it does not apply to. */
  exemptPatterns: string[];
}

/** The text that every match of a pattern starts with: `x-` for `^x-.+`. */
function fixedStartOf(pattern: string): string {
  if (pattern.includes('|')) return '';
  return /^\^((?:[\w-](?![*?{]))*)/.exec(pattern)?.[1] ?? '';
}

/** Whether it is certain that no name matches both patterns. */
function areDisjoint(one: string, other: string): boolean {
  const oneStart = fixedStartOf(one);
  const otherStart = fixedStartOf(other);
  return !oneStart.startsWith(otherStart) && !otherStart.startsWith(oneStart);
}

/** Whether `wide` matches all that `narrow` does, as `^x` does for `^x-`. */
function includesPattern(wide: string, narrow: string): boolean {
  if (wide === narrow) return true;
  const start = fixedStartOf(wide);
  return wide === `^${start}` && fixedStartOf(narrow).startsWith(start);
}

function mayOverlap(innerPattern: string, demand: UnnamedDemand): boolean {
  const { pattern, exemptPatterns } = demand;
  if (exemptPatterns.includes(innerPattern)) return false;
  return pattern === undefined || !areDisjoint(innerPattern, pattern);
}

/** What a schema's patterns demand of every name that matches `pattern`. */
function schemasIncluding(inner: Node, pattern: string | undefined): Node[] {
  if (pattern === undefined) return [];
  return patternsIn(inner)
    .filter((innerPattern) => includesPattern(innerPattern, pattern))
    .flatMap((wide) => child(inner, 'patternProperties', wide) ?? []);
}

/** Tries to prove a demand from just one of a shape's schemas. */
function checkFromSchema(
  inner: Node,
  demand: UnnamedDemand,
  prover: Prover,
): Gap[] {
  const including = schemasIncluding(inner, demand.pattern);
  if (including.length > 0) {
    return prover.checkSchemas(including, demand.schema);
  }

  // Each of the names falls under the rest, or under a pattern that overlaps.
  const rest = restOf(inner, 'inner');
  const restSchemas = rest ? [rest.schema] : [];
  const restGaps = prover.checkSchemas(restSchemas, demand.schema);

  const overlapping: Node[][] = [];
  for (const declarer of rest?.declarers ?? [inner]) {
    for (const [pattern, schema] of mapIn(declarer, 'patternProperties')) {
      if (!mayOverlap(pattern, demand)) continue;
      // Another declarer, such as an alternative, may not apply at all.
      overlapping.push(declarer === inner ? [schema] : []);
    }
  }
  if (overlapping.length === 0) return restGaps;

  // It is not known which of these the names really fall under.
  const patternGaps = overlapping.flatMap((schemas) =>
    prover.checkSchemas(schemas, demand.schema),
  );
  return asUnsure([...restGaps, ...patternGaps]);
}

function checkDemand(
  shape: Shape,
  demand: UnnamedDemand,
  prover: Prover,
): Gap[] {
  const innerSchemas = effectiveSchemas(shape);
  const attempts = innerSchemas.map((inner) =>
    checkFromSchema(inner, demand, prover),
  );
  // A proof from one schema is enough, since a value passes them all.
  const best =
    attempts.find(isProof) ?? attempts.find((gaps) => !hasHardGap(gaps));
  let gaps = best ?? attempts.at(-1);
  gaps ??= prover.checkSchemas([], demand.schema);

  const isNew = !innerSchemas.some((inner) => limitsUnnamed(inner, 'inner'));
  return inside(ANY_KEY, isNew ? asHardGaps(gaps) : gaps);
}

const checkPatterns: Check = (shape, outer, prover) =>
  [...mapIn(outer, 'patternProperties')].flatMap(([pattern, schema]) =>
    checkDemand(shape, { schema, pattern, exemptPatterns: [] }, prover),
  );

const checkRest: Check = (shape, outer, prover) => {
  const rest = restOf(outer, 'outer');
  if (!rest) return [];
  const { schema, declarers } = rest;
  const exemptPatterns = declarers.flatMap(patternsIn);
  const gaps = checkDemand(shape, { schema, exemptPatterns }, prover);
  if (schema.value !== false || gaps.length === 0) return gaps;

  return [
    newGap(shape, outer, {
      keyword: schema.path.slice(-1),
      tighter: 'no longer allows other properties',
      looser: 'may now have other properties',
      demand: 'otherProperties',
      sure: gaps.some(({ sure }) => sure),
    }),
  ];
};

export const checkUnnamedProperties: Check = (shape, outer, prover) => [
  ...checkPatterns(shape, outer, prover),
  ...checkRest(shape, outer, prover),
];
