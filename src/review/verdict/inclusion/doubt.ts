// A verdict is sure only when it is proved. A shape knows its plain keywords,
// but not all that follows from the rest.

import { entryOf } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import type { Shape } from './gap.js';

const NOT_FOLLOWED = [
  'not',
  'then',
  'else',
  'dependencies',
  'dependentSchemas',
  'dependentRequired',
  'propertyNames',
  'contains',
];
const ALIKE = [
  /"(?:exclusiveM|m)(?:in|ax)imum"/,
  /"(?:min|max)Length"/,
  /"(?:(?:min|max)Items|contains)"/,
  /"(?:(?:min|max)Properties|propertyNames|required|depend\w+)"/,
  /"(?:enum|const)"/,
];

const texts = new WeakMap<Node, string>();

function sideDemandsOf(atom: Node): string {
  return entryOf(texts, atom, () => {
    const present = NOT_FOLLOWED.filter(
      (keyword) => field(atom, keyword) !== undefined,
    );
    return present
      .map((keyword) => `"${keyword}":${fingerprint(field(atom, keyword))}`)
      .join();
  });
}

/**
 * Whether a `not`, a conditional or the like speaks of a keyword too, and so
 * may have excluded what a gap is about.
 */
export function mayBeRuledOut(
  { atoms, value }: Shape,
  keyword: string,
  about: Value | undefined,
): boolean {
  const text = value === undefined ? atoms.map(sideDemandsOf).join('') : '';
  if (text === '') return false;
  if (typeof about === 'string') return text.includes(JSON.stringify(about));
  const quoted = `"${keyword}"`;
  return (
    text.includes(quoted) ||
    ALIKE.some((family) => family.test(quoted) && family.test(text))
  );
}
