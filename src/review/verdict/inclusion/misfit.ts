// A quick look that spares a proof which is bound to fail. In a large union,
// nearly every alternative is such a case. To pass over an alternative can only
// add a gap, so a mistake here never makes a break look safe.

import { equal } from '../../../model/value/equal.js';
import { field, mapIn, type Node, stringsIn } from '../node.js';
import { alternativesOf, listedValues } from '../variants.js';
import { inPlace } from './evaluated.js';
import type { Prover, Shape } from './gap.js';
import { allowsKind, atomsOf, isBareReference } from './narrow.js';
import { closedNames, hidings } from './properties.js';

const DEEPEST = 6;

function refusesObjects(shape: Shape, schema: Node, prover: Prover): boolean {
  const atoms = atomsOf(shape);
  const isSent = (name: string): boolean =>
    !hidings([schema, ...atoms], name, prover).includes(true);
  const required = atoms.flatMap((atom) => stringsIn(field(atom, 'required')));
  if (
    stringsIn(field(schema, 'required')).some(
      (name) => !required.includes(name) && isSent(name),
    )
  ) {
    return true;
  }

  const properties = mapIn(schema, 'properties');
  const isClosed =
    field(schema, 'additionalProperties') === false &&
    field(schema, 'patternProperties') === undefined;
  const own = atoms.flatMap((atom) => [...mapIn(atom, 'properties')]);
  const isUnknown = ([name, { value }]: [string, Node]): boolean =>
    value !== false && !properties.has(name) && isSent(name);
  if (isClosed && (!closedNames(shape) || own.some(isUnknown))) return true;

  return required.some((name) => {
    const wanted = properties.has(name)
      ? listedValues(schema, name)
      : undefined;
    const sharesNone = (atom: Node): boolean =>
      listedValues(atom, name)?.every(
        (value) => !wanted?.some((each) => equal(each, value)),
      ) ?? false;
    return wanted !== undefined && atoms.some(sharesNone);
  });
}

/** Whether it is plain that a schema refuses some values of a shape. */
export function isMisfit(
  shape: Shape,
  outer: Node,
  prover: Prover,
  depth = 0,
): boolean {
  if (shape.kind === 'null' || depth > DEEPEST) return false;
  const schemas = (inPlace(outer, true) ?? []).filter(
    (schema) => !isBareReference(schema),
  );
  return schemas.some((schema) => {
    if (!allowsKind(schema, shape.kind)) return true;
    if (
      shape.kind === 'object' &&
      shape.value === undefined &&
      refusesObjects(shape, schema, prover)
    ) {
      return true;
    }
    const alternatives = alternativesOf(schema);
    return (
      alternatives.length > 0 &&
      alternatives.every((each) => isMisfit(shape, each, prover, depth + 1))
    );
  });
}
