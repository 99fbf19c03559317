// A quick look that saves a proof which is bound to fail. In a large union,
// nearly every alternative is such a case. Skipping an alternative can only add
// a gap, so a mistake here never makes a break look safe.

import { equal } from '../../../model/value/equal.js';
import { alwaysApplied } from '../in-place.js';
import { field, mapIn, type Node, stringsIn } from '../node.js';
import { isBareReference } from '../read-keywords.js';
import { alternativesOf, valuesOfProperty } from '../variants.js';
import type { Prover } from './check.js';
import { isUnsent, possibleNamesOf } from './properties.js';
import { allowsKind, effectiveSchemas, type Shape } from './shape.js';

/** How deep alternatives within alternatives are searched. */
const MOST_LEVELS = 6;

function isClosed(schema: Node): boolean {
  return (
    field(schema, 'additionalProperties') === false &&
    field(schema, 'patternProperties') === undefined
  );
}

/** Whether both sides list values for a property, and share none of them. */
function listsOtherValues(inner: Node[], outer: Node, name: string): boolean {
  if (!mapIn(outer, 'properties').has(name)) return false;
  const allowed = valuesOfProperty(outer, name);
  if (!allowed) return false;

  return inner.some((schema) =>
    valuesOfProperty(schema, name)?.every(
      (value) => !allowed.some((other) => equal(other, value)),
    ),
  );
}

function refusesObjects(shape: Shape, outer: Node, prover: Prover): boolean {
  const inner = effectiveSchemas(shape);
  const isSent = (name: string): boolean =>
    !isUnsent([outer, ...inner], name, prover);

  const required = inner.flatMap((schema) =>
    stringsIn(field(schema, 'required')),
  );
  const requiresMore = stringsIn(field(outer, 'required')).some(
    (name) => !required.includes(name) && isSent(name),
  );
  if (requiresMore) return true;

  if (isClosed(outer)) {
    if (!possibleNamesOf(shape)) return true;
    const allowed = mapIn(outer, 'properties');
    const hasForbidden = inner
      .flatMap((schema) => [...mapIn(schema, 'properties')])
      .some(
        ([name, { value }]) =>
          value !== false && !allowed.has(name) && isSent(name),
      );
    if (hasForbidden) return true;
  }

  return required.some((name) => listsOtherValues(inner, outer, name));
}

/** Whether it is plain that a schema refuses some values of a shape. */
export function isPlainlyRefused(
  shape: Shape,
  outer: Node,
  prover: Prover,
  depth = 0,
): boolean {
  if (shape.kind === 'null' || depth > MOST_LEVELS) return false;
  const isSetOfObjects = shape.kind === 'object' && shape.value === undefined;

  return alwaysApplied(outer).some((schema) => {
    if (isBareReference(schema)) return false;
    if (!allowsKind(schema, shape.kind)) return true;
    if (isSetOfObjects && refusesObjects(shape, schema, prover)) return true;

    const alternatives = alternativesOf(schema);
    if (alternatives.length === 0) return false;
    return alternatives.every((alternative) =>
      isPlainlyRefused(shape, alternative, prover, depth + 1),
    );
  });
}
