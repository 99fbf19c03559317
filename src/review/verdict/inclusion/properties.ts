import { childOf, isObject, keysOf } from '../../../model/value/value.js';
import { child, field, madeUp, mapIn, type Node, stringsIn } from '../node.js';
import { inPlace } from './evaluated.js';
import type { Prover, Shape } from './gap.js';
import { atomsOf } from './narrow.js';

/** The schemas that name a property, or match it by a pattern. */
export function namedFor(
  node: Node,
  name: string,
  prover: Prover,
  isOuter: boolean,
): Node[] {
  const own = mapIn(node, 'properties').get(name);
  const named = own ? [own] : [];
  for (const [pattern, schema] of mapIn(node, 'patternProperties')) {
    // A pattern that cannot be tried counts against the proof, on either side.
    if (prover.matches(pattern, name) ?? isOuter) named.push(schema);
  }
  return named;
}

/**
 * What a node demands of the properties that it does not name, and the nodes
 * whose names are spared from it.
 */
export function restOf(
  node: Node,
  isOuter: boolean,
): { schema: Node; namers: Node[] } | undefined {
  const additional = child(node, 'additionalProperties');
  if (additional) return { schema: additional, namers: [node] };
  const schema = child(node, 'unevaluatedProperties');
  const namers = schema && inPlace(node, isOuter);
  const takesAll = (each: Node): boolean =>
    each !== node &&
    !!(
      child(each, 'additionalProperties') ??
      child(each, 'unevaluatedProperties')
    );
  return schema && namers && !namers.some(takesAll)
    ? { schema, namers }
    : undefined;
}

export function demandsOn(
  node: Node,
  name: string,
  prover: Prover,
  isOuter: boolean,
): Node[] {
  const named = namedFor(node, name, prover, isOuter);
  const rest = named.length > 0 ? undefined : restOf(node, isOuter);
  return rest &&
    !rest.namers.some(
      (each) => namedFor(each, name, prover, !isOuter).length > 0,
    )
    ? [rest.schema]
    : named;
}

/**
 * The schemas that a shape's property passes. `place` is where a made-up one
 * stands.
 */
export function propertyOf(
  shape: Shape,
  name: string,
  prover: Prover,
  place: Node,
): Node[] {
  if (!isObject(shape.value)) {
    return atomsOf(shape).flatMap((atom) =>
      demandsOn(atom, name, prover, false),
    );
  }
  const value = childOf(shape.value, name);
  return [madeUp(value === undefined ? false : { const: value }, place)];
}

/**
 * For each declaration of a property, whether it keeps it from being sent in
 * the direction that is judged.
 */
export function hidings(
  holders: readonly Node[],
  name: string,
  { hidden }: Prover,
): boolean[] {
  if (!hidden) return [];
  return holders
    .flatMap((holder) => inPlace(holder, true) ?? [])
    .flatMap((holder) => child(holder, 'properties', name) ?? [])
    .map(
      (schema) =>
        !!inPlace(schema, true)?.some((each) => field(each, hidden) === true),
    );
}

export function requiredOf(shape: Shape, prover: Prover): Set<string> {
  if (isObject(shape.value)) return new Set(keysOf(shape.value));
  const names = atomsOf(shape).flatMap((atom) =>
    stringsIn(field(atom, 'required')),
  );
  return new Set(
    names.filter((name) => !hidings(shape.atoms, name, prover).includes(true)),
  );
}

/** Every name that a shape can have, when those are few. */
export function closedNames(shape: Shape): readonly string[] | undefined {
  if (isObject(shape.value)) return keysOf(shape.value);
  const rests = atomsOf(shape).map((atom) => restOf(atom, false));
  const closed = rests.find(
    (rest) =>
      rest?.schema.value === false &&
      rest.namers.every((each) => mapIn(each, 'patternProperties').size === 0),
  );
  return (
    closed && [
      ...new Set(
        closed.namers.flatMap((each) => [...mapIn(each, 'properties').keys()]),
      ),
    ]
  );
}
