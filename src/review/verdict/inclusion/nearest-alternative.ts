// Explains why no alternative of a union takes a shape: by the gaps of the
// nearest alternative, or else by saying that an alternative is missing.

import { alwaysApplied } from '../in-place.js';
import type { Node } from '../node.js';
import type { Prover } from './check.js';
import {
  areNamesakes,
  type Counterparts,
  isReference,
  nameOfAlternative,
  type Union,
} from './counterparts.js';
import { type Gap, newGap } from './gap.js';
import { narrow } from './narrow.js';
import { namesIn } from './properties.js';
import { isListed, type Shape } from './shape.js';
import { KIND_WORDS, LOST_VALUE, noLongerAllows } from './wording.js';

/** The first alternative that names the most of a shape's properties. */
function mostAlike(
  shape: Shape,
  alternatives: readonly Node[],
): Node | undefined {
  const innerNames = new Set(shape.schemas.flatMap(namesIn));
  const counts = alternatives.map((alternative) => {
    const names = alwaysApplied(alternative).flatMap(namesIn);
    return names.filter((name) => innerNames.has(name)).length;
  });
  return alternatives[counts.indexOf(Math.max(...counts))];
}

function nearestAlternative(
  shape: Shape,
  likely: readonly Node[],
  isNamed: boolean,
  prover: Prover,
): Node | undefined {
  const ofSameKind = likely.filter(
    (alternative) => narrow([shape], alternative, prover).length > 0,
  );
  if (!isNamed && ofSameKind.length <= 1) return ofSameKind[0];

  const overlapping = ofSameKind.filter(
    (alternative) => !prover.isDisjoint(shape, alternative),
  );
  // An alternative with a name may have been renamed, but it has not become one
  // that shares no value with it.
  if (isNamed || overlapping.length > 0) return mostAlike(shape, overlapping);
  return mostAlike(shape, ofSameKind);
}

function missingAlternativeGap(
  shape: Shape,
  { outer, keyword }: Union,
  name: string | undefined,
): Gap {
  if (name !== undefined) {
    return newGap(shape, outer, {
      keyword,
      tighter: 'no longer allows',
      looser: 'may now be',
      demand: 'alternative',
      about: name,
    });
  }

  const { kind, value } = shape;
  if (value !== undefined && kind !== 'null' && isListed(shape)) {
    return newGap(shape, outer, {
      keyword,
      ...LOST_VALUE,
      demand: 'enumValue',
      about: value,
    });
  }

  return newGap(shape, outer, {
    keyword,
    ...noLongerAllows(KIND_WORDS[kind]),
    demand: kind === 'null' ? 'null' : 'alternative',
  });
}

export function explainRefusal(
  shape: Shape,
  union: Union,
  { likely, chosen }: Counterparts,
  prover: Prover,
): Gap[] {
  const namesake =
    chosen && likely.find((alternative) => areNamesakes(alternative, chosen));
  if (namesake) return prover.checkShape(shape, namesake);

  const name = chosen && nameOfAlternative(chosen);
  const nearest = nearestAlternative(shape, likely, name !== undefined, prover);
  if (!nearest) return [missingAlternativeGap(shape, union, name)];

  const gaps = prover.checkShape(shape, nearest);
  if (!isReference(chosen)) return gaps;
  return gaps.map((gap) => ({ ...gap, component: gap.component ?? name }));
}
