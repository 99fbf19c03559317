// Splits shapes by a schema. Narrowing every value by `{ enum: [1, a] }`, for
// example, leaves two shapes: the integer 1 and the string `a`.
//
// Only the keywords that split or remove whole shapes are read here. The schema
// is added to each remaining shape, and the checks read its other keywords.

import { fingerprint } from '../../../model/value/equal.js';
import { isObject } from '../../../model/value/value.js';
import { child, listIn, type Node } from '../node.js';
import {
  isBareReference,
  isNullable,
  listedValuesOf,
} from '../read-keywords.js';
import { follow, resolve } from '../references.js';
import type { ProverOptions } from './check.js';
import { allowsKind, kindOf, type Shape } from './shape.js';

// Lists of alternatives multiply. A list that would lead to more shapes than
// this is ignored.
const MOST_SHAPES = 2000;

function narrowByValues(shape: Shape, schema: Node): Shape[] {
  const values = listedValuesOf(schema);
  if (!values) return [shape];
  if (shape.value !== undefined) {
    return values.has(fingerprint(shape.value)) ? [shape] : [];
  }
  return [...values.values()]
    .filter((value) => kindOf(value) === shape.kind)
    .map((value) => ({ ...shape, value }));
}

function narrowByNot(shape: Shape, not: Node | undefined): Shape {
  return not ? { ...shape, excluded: [...shape.excluded, not] } : shape;
}

/**
 * In OpenAPI a parent may list the children that build on it. A shape that has
 * reached `Pet` by way of `Cat` cannot be a `Dog` too.
 */
function possibleAlternatives(
  shape: Shape,
  alternatives: readonly Node[],
  options: ProverOptions,
): readonly Node[] {
  if (!options.namedAlternatives) return alternatives;
  const alreadyChosen = alternatives.find((alternative) =>
    shape.schemas.includes(follow(alternative)),
  );
  return alreadyChosen ? [alreadyChosen] : alternatives;
}

function narrowByAlternatives(
  shapes: Shape[],
  schema: Node,
  keyword: 'anyOf' | 'oneOf',
  options: ProverOptions,
): Shape[] {
  const alternatives = listIn(schema, keyword);
  if (alternatives.length === 0) return shapes;
  if (shapes.length * alternatives.length > MOST_SHAPES) {
    return shapes.map((shape) => ({ ...shape, isApproximate: true }));
  }

  const failsOthers = keyword === 'oneOf' && !options.namedAlternatives;
  function choose(shape: Shape, chosen: Node): Shape[] {
    const choices = [...shape.choices, { alternatives, chosen }];
    const excluded = failsOthers
      ? shape.excluded.concat(alternatives.filter((other) => other !== chosen))
      : shape.excluded;
    return narrow([{ ...shape, excluded, choices }], chosen, options);
  }

  return shapes.flatMap((shape) =>
    possibleAlternatives(shape, alternatives, options).flatMap((chosen) =>
      choose(shape, chosen),
    ),
  );
}

/** The parts of some shapes that may pass a schema. */
export function narrow(
  shapes: readonly Shape[],
  schema: Node,
  options: ProverOptions = {},
): Shape[] {
  if (schema.value === false) return [];
  if (!isObject(schema.value)) return [...shapes];

  const unaffected: Shape[] = [];
  let narrowed: Shape[] = [];
  for (const shape of shapes) {
    if (shape.schemas.includes(schema)) {
      unaffected.push(shape);
    } else if (shape.kind === 'null' && isNullable(schema)) {
      unaffected.push({ ...shape, nullableBy: schema });
    } else if (isBareReference(schema) || allowsKind(schema, shape.kind)) {
      narrowed.push({ ...shape, schemas: [...shape.schemas, schema] });
    }
  }
  if (narrowed.length === 0) return unaffected;

  const target = resolve(schema);
  if (target?.kind === 'found') {
    narrowed = narrow(narrowed, target.node, options);
  }
  if (isBareReference(schema)) return [...unaffected, ...narrowed];

  const not = child(schema, 'not');
  narrowed = narrowed.flatMap((shape) =>
    narrowByValues(narrowByNot(shape, not), schema),
  );
  narrowed = narrowByAll(narrowed, listIn(schema, 'allOf'), options);
  narrowed = narrowByAlternatives(narrowed, schema, 'anyOf', options);
  narrowed = narrowByAlternatives(narrowed, schema, 'oneOf', options);
  return [...unaffected, ...narrowed];
}

/** The parts of some shapes that may pass all of some schemas. */
export function narrowByAll(
  shapes: Shape[],
  schemas: readonly Node[],
  options: ProverOptions = {},
): Shape[] {
  let narrowed = shapes;
  for (const schema of schemas) narrowed = narrow(narrowed, schema, options);
  return narrowed;
}
