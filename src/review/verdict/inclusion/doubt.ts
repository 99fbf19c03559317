// Decides whether a gap is in doubt. Take an inner schema that says
// `not: { maximum: 0 }`, and an outer one that says `minimum: 0`. The check of
// `minimum` does not look into `not`, so it finds a gap that is not real. Such
// a gap is still reported, but not as sure.

import { getOrCreate } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import type { Shape } from './shape.js';

/** The keywords whose consequences for other keywords are not worked out. */
const INDIRECT_KEYWORDS = [
  'not',
  'then',
  'else',
  'dependencies',
  'dependentSchemas',
  'dependentRequired',
  'propertyNames',
  'contains',
];

/** Each family has keywords that limit the same thing, in JSON's quotes. */
const KEYWORD_FAMILIES = [
  /"(?:exclusiveM|m)(?:in|ax)imum"/,
  /"(?:min|max)Length"/,
  /"(?:(?:min|max)Items|contains)"/,
  /"(?:(?:min|max)Properties|propertyNames|required|depend\w+)"/,
  /"(?:enum|const)"/,
];

const indirectTexts = new WeakMap<Node, string>();

/** The indirect keywords of a schema and their values, as text to search. */
function indirectTextOf(schema: Node): string {
  return getOrCreate(indirectTexts, schema, () =>
    INDIRECT_KEYWORDS.filter((keyword) => field(schema, keyword) !== undefined)
      .map((keyword) => `"${keyword}":${fingerprint(field(schema, keyword))}`)
      .join(),
  );
}

/**
 * Whether an indirect keyword of a shape mentions the name that a gap is about,
 * or else the gap's keyword or another of its family.
 */
export function mayBeRuledOut(
  shape: Shape,
  keyword: string,
  about: Value | undefined,
): boolean {
  if (shape.value !== undefined) return false;
  const text = shape.schemas.map(indirectTextOf).join('');
  if (text === '') return false;
  if (typeof about === 'string') return text.includes(JSON.stringify(about));

  const quoted = `"${keyword}"`;
  return (
    text.includes(quoted) ||
    KEYWORD_FAMILIES.some((family) => family.test(quoted) && family.test(text))
  );
}
