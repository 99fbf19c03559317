// OpenAPI's `discriminator`: each value of one property selects a schema, which
// is called a variant. The schema that has the discriminator is their parent.

import { quote } from '../../../model/words.js';
import { identityOf } from '../components.js';
import type { Node } from '../node.js';
import {
  alternativesOf,
  discriminatorOf,
  valuesOfProperty,
  variantsOf,
} from '../variants.js';
import type { Check } from './check.js';
import { type Gap, inComponent, newGap } from './gap.js';
import { effectiveSchemas, type Shape } from './shape.js';

function isSameComponent(inner: Node, outer: Node): boolean {
  return identityOf(inner) === identityOf(outer);
}

/** For when the shape has no discriminator, or has one on another property. */
function checkNewDiscriminator(
  shape: Shape,
  outer: Node,
  property: string,
): Gap[] {
  const hadAnother = effectiveSchemas(shape).some(
    (schema) => discriminatorOf(schema) && isSameComponent(schema, outer),
  );
  // If every alternative lists its own values for the property, a discriminator
  // is only a hint.
  const variants = [...(variantsOf(outer)?.values() ?? [])];
  const isHint =
    alternativesOf(outer).length > 0 &&
    variants.every((variant) => valuesOfProperty(variant, property, outer));
  if (isHint && !hadAnother) return [];

  return [
    newGap(shape, outer, {
      keyword: 'discriminator',
      tighter: `is now told apart by ${quote(property)}`,
      looser: `is no longer told apart by ${quote(property)}`,
      sure: hadAnother,
    }),
  ];
}

/**
 * The variants that a shape may be, less those that the ordinary keywords check
 * already.
 */
function variantsToCheck(
  shape: Shape,
  parent: Node,
  property: string,
): [value: string, variant: Node][] {
  const all = [...(variantsOf(parent) ?? [])];
  // A shape that has reached `Pet` by way of `Cat` cannot be a `Dog` too.
  const chosen = all.filter(([, variant]) => shape.schemas.includes(variant));
  if (alternativesOf(parent).length === 0) {
    return chosen.length > 0 ? chosen : all;
  }
  return chosen.filter(
    ([, variant]) => !valuesOfProperty(variant, property, parent),
  );
}

/** The schema of a shape that has a discriminator on the same property. */
function innerParentOf(
  shape: Shape,
  outer: Node,
  property: string,
): Node | undefined {
  const parents = effectiveSchemas(shape).filter(
    (schema) => discriminatorOf(schema) === property,
  );
  const namesake = parents.find((parent) => isSameComponent(parent, outer));
  return namesake ?? parents.at(-1);
}

export const checkDiscriminator: Check = (shape, outer, prover) => {
  const property = discriminatorOf(outer);
  const outerVariants = variantsOf(outer);
  if (shape.kind !== 'object' || property === undefined || !outerVariants) {
    return [];
  }
  const parent = innerParentOf(shape, outer, property);
  if (!parent) return checkNewDiscriminator(shape, outer, property);

  const remaining = new Set([...outerVariants.values()].map(identityOf));
  const innerVariants = variantsToCheck(shape, parent, property);
  return innerVariants.flatMap(([value, variant]) => {
    const outerVariant = outerVariants.get(value);
    if (outerVariant) {
      // The ordinary keywords compare an alternative with its namesake.
      const isChosen = shape.schemas.includes(variant);
      if (isChosen && isSameComponent(variant, outerVariant)) return [];
      const gaps = prover.checkSchemas([variant], outerVariant);
      return inComponent(outerVariant, [variant], gaps, prover);
    }

    // The check of `oneOf` reports an alternative that is gone from the list.
    const isGone = !remaining.has(identityOf(variant));
    if (isGone && alternativesOf(outer).length > 0) return [];
    const selection = `${quote(value)} as its ${quote(property)}`;
    return [
      newGap(shape, outer, {
        keyword: 'discriminator',
        tighter: `no longer allows ${selection}`,
        looser: `may now have ${selection}`,
        demand: 'alternative',
      }),
    ];
  });
};
