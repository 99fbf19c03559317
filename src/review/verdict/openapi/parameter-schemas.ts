// Compares the schemas of a parameter. On the wire a parameter is text, so some
// changes of type break nothing: `?id=5` is a valid integer, a valid string and
// a valid list of one item.

import { isProof } from '../inclusion/gap.js';
import { child, field, madeUp, type Node } from '../node.js';
import { usualWeight } from '../policy.js';
import { typesOf } from '../read-keywords.js';
import { follow } from '../references.js';
import { compareSchemas, type SchemaUse } from '../schemas.js';
import { type Observation, observed } from '../verdict.js';

function typeNamesOf(schema: Node | undefined): string[] {
  if (!schema) return [];
  return typesOf(follow(schema)) ?? [];
}

export function isScalar(schema: Node | undefined): boolean {
  const types = typeNamesOf(schema);
  return (
    types.length > 0 && !types.includes('array') && !types.includes('object')
  );
}

function allowsListOfOne(schema: Node): boolean {
  const list = follow(schema);
  return (
    typeNamesOf(schema).includes('array') &&
    field(list, 'maxItems') !== 0 &&
    Number(field(list, 'minItems') ?? 0) <= 1
  );
}

/** Whether a scalar is received as another type that is spelled the same. */
function isSpelledAlike(
  sent: Node,
  received: Node,
  { findGaps }: SchemaUse,
): boolean {
  const receivedTypes = typeNamesOf(received);
  const isRetyped = typeNamesOf(sent).some(
    (type) => !receivedTypes.includes(type),
  );
  if (!isScalar(sent) || !isRetyped) return false;

  const takesAnyText = (schema: Node): boolean =>
    isProof(findGaps([madeUp({ type: 'string' }, sent)], schema));
  if (takesAnyText(received)) return true;

  if (!allowsListOfOne(received)) return false;
  const items = child(follow(received), 'items');
  if (!items) return true;
  return isProof(findGaps([sent], items)) || takesAnyText(items);
}

/** Whether an observation is about the `default` at the top of some schemas. */
function isAboutDefaultOf(schemas: Node[], { places }: Observation): boolean {
  const [place] = places;
  return place?.keyword[0] === 'default' && schemas.includes(place.node);
}

export function compareParameterSchemas(
  before: Node | undefined,
  after: Node | undefined,
  where: SchemaUse,
): Observation[] {
  // parameters.ts reports the parameter's own default, by a rule of its own.
  const ownSchemas = [before, after].flatMap((schema) =>
    schema ? [schema, follow(schema)] : [],
  );
  const changes = compareSchemas(before, after, where).filter(
    (change) => !isAboutDefaultOf(ownSchemas, change),
  );
  const breaks = changes.some((change) => usualWeight(change, {}) !== 'minor');
  if (!breaks || !before || !after) return changes;

  const isHarmless =
    where.side === 'request'
      ? isSpelledAlike(before, after, where)
      : isSpelledAlike(after, before, where);
  if (!isHarmless) return changes;

  const words = 'has another type, which is spelled the same on the wire';
  const details = { use: where.use, subject: where.owner };
  return [observed('parameter-retyped', [after, before], words, details)];
}
