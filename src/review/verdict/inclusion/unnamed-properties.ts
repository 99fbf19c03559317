// The properties that neither schema names: those under `patternProperties`,
// `additionalProperties` and the like.

import { child, mapIn, type Node } from '../node.js';
import {
  ANY_KEY,
  type Check,
  type Gap,
  gap,
  hasHard,
  inside,
  proves,
  type Prover,
  type Shape,
  strictly,
  unsure,
} from './gap.js';
import { atomsOf } from './narrow.js';
import { restOf } from './properties.js';

/**
 * The names that are checked: those that match a pattern, or else all but those
 * that match one of `spared`.
 */
interface Names {
  pattern?: string;
  spared: string[];
}

/** The text that every match of a pattern starts with. */
function fixedStart(pattern: string): string {
  if (pattern.includes('|')) return '';
  return /^\^((?:[\w-](?![*?{]))*)/.exec(pattern)?.[1] ?? '';
}

/** Whether no name matches both patterns. */
function areApart(one: string, other: string): boolean {
  const [first, second] = [fixedStart(one), fixedStart(other)];
  return !first.startsWith(second) && !second.startsWith(first);
}

/**
 * Whether every name that matches the second pattern matches the first, as with
 * `^x` and `^x-`.
 */
function takesIn(wide: string, narrow: string): boolean {
  return (
    wide === narrow ||
    (wide === `^${fixedStart(wide)}` &&
      fixedStart(narrow).startsWith(fixedStart(wide)))
  );
}

function gapsByAtom(
  atom: Node,
  wanted: Node,
  { pattern, spared }: Names,
  prover: Prover,
): Gap[] {
  const patterns = [...mapIn(atom, 'patternProperties').keys()];
  const covering =
    pattern === undefined
      ? []
      : patterns.filter((own) => takesIn(own, pattern));
  if (covering.length > 0) {
    return prover.covers(
      covering.flatMap((own) => child(atom, 'patternProperties', own) ?? []),
      wanted,
    );
  }
  const rest = restOf(atom, false);
  const mayOverlap = (own: string): boolean =>
    !spared.includes(own) && (pattern === undefined || !areApart(own, pattern));
  const overlapping = (rest?.namers ?? [atom]).flatMap((namer) =>
    [...mapIn(namer, 'patternProperties')]
      .filter(([own]) => mayOverlap(own))
      .map(([, schema]) => (namer === atom ? [schema] : [])),
  );
  const ofRest = prover.covers(rest ? [rest.schema] : [], wanted);
  // Another pattern may have taken every one of these names.
  return [
    ...(overlapping.length > 0 ? unsure(ofRest) : ofRest),
    ...unsure(overlapping.flatMap((schemas) => prover.covers(schemas, wanted))),
  ];
}

function checkNames(
  shape: Shape,
  wanted: Node,
  names: Names,
  prover: Prover,
): Gap[] {
  const attempts = atomsOf(shape).map((atom) =>
    gapsByAtom(atom, wanted, names, prover),
  );
  // One atom's proof is enough, since a value passes them all.
  const best = attempts.find(proves) ?? attempts.find((gaps) => !hasHard(gaps));
  const gaps = best ?? attempts.at(-1) ?? prover.covers([], wanted);
  const hadRest = atomsOf(shape).some(
    (atom) => restOf(atom, false) ?? mapIn(atom, 'patternProperties').size > 0,
  );
  return inside(ANY_KEY, hadRest ? gaps : strictly(gaps));
}

export const checkUnnamedProperties: Check = (shape, outer, prover) => {
  const gaps = [...mapIn(outer, 'patternProperties')].flatMap(
    ([pattern, wanted]) =>
      checkNames(shape, wanted, { pattern, spared: [] }, prover),
  );
  const rest = restOf(outer, true);
  if (!rest) return gaps;
  const spared = rest.namers.flatMap((namer) => [
    ...mapIn(namer, 'patternProperties').keys(),
  ]);
  const unnamed = checkNames(shape, rest.schema, { spared }, prover);
  if (rest.schema.value !== false || unnamed.length === 0) {
    return [...gaps, ...unnamed];
  }
  const words: [string, string] = [
    'no longer allows other properties',
    'may now have other properties',
  ];
  const sure = unnamed.some((each) => each.sure);
  return [
    ...gaps,
    gap(shape, outer, rest.schema.path.slice(-1), words, {
      demand: 'otherProperties',
      sure,
    }),
  ];
};
