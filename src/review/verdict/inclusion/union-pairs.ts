// A shortcut for two schemas that are nothing but unions. Each alternative is
// compared with its counterpart, and is split into shapes only if that fails.

import { listIn, type Node } from '../node.js';
import { resolve } from '../references.js';
import { demandsOf } from '../same.js';
import { checkAnnotations } from './annotations.js';
import type { Prover } from './check.js';
import { counterpartsOf } from './counterparts.js';
import { type Gap, hasHardGap } from './gap.js';
import { narrow } from './narrow.js';
import { everyShape, placeholderShape } from './shape.js';

function demandsOnly(schema: Node, keyword: string): boolean {
  return demandsOf(schema).join() === keyword && !resolve(schema);
}

/** Returns nothing when the shortcut does not fit the two schemas. */
export function checkUnionsInPairs(
  inner: Node,
  outer: Node,
  prover: Prover,
): Gap[] | undefined {
  const [keyword] = demandsOf(outer);
  // In JSON Schema, an alternative of `oneOf` must also fail all the others,
  // which a comparison in pairs does not show.
  const isPlainUnion =
    keyword === 'anyOf' || (keyword === 'oneOf' && prover.namedAlternatives);
  if (!isPlainUnion) return undefined;
  if (!demandsOnly(inner, keyword) || !demandsOnly(outer, keyword)) {
    return undefined;
  }

  const alternatives = listIn(inner, keyword);
  const outerAlternatives = listIn(outer, keyword);
  if (alternatives.length === 0 || outerAlternatives.length === 0) {
    return undefined;
  }

  const gaps = alternatives.flatMap((chosen) => {
    const choices = [{ alternatives, chosen }];
    const { likely } = counterpartsOf(choices, outerAlternatives);
    const [counterpart] = likely;
    if (counterpart && likely.length === 1) {
      const pairGaps = prover.checkSchemas([chosen], counterpart);
      if (!hasHardGap(pairGaps)) return pairGaps;
    }

    const schemas = [inner];
    const start = everyShape().map((shape) => ({ ...shape, schemas, choices }));
    const shapes = narrow(start, chosen, prover);
    return shapes.flatMap((shape) => prover.checkShape(shape, outer));
  });
  return [...gaps, ...checkAnnotations(placeholderShape([inner]), outer)];
}
