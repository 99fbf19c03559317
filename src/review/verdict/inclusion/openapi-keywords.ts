// What OpenAPI adds to JSON Schema.

import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { identityOf } from '../components.js';
import { field, type Node } from '../node.js';
import {
  alternativesOf,
  discriminatorOf,
  listedValues,
  variantsOf,
} from '../variants.js';
import {
  type Check,
  type Gap,
  gap,
  inComponent,
  type Prover,
  type Shape,
} from './gap.js';
import {
  atomsOf,
  fieldsOf,
  numberOf,
  openValuesOf,
  typesOf,
  valuesOf,
} from './narrow.js';

/**
 * A discriminator that only the outer schema has. Where the variants list their
 * own values, it is only a hint.
 */
function checkNewDiscriminator(
  shape: Shape,
  outer: Node,
  property: string,
): Gap[] {
  const earlier = atomsOf(shape).find(
    (atom) => discriminatorOf(atom) && identityOf(atom) === identityOf(outer),
  );
  const variants = [...(variantsOf(outer)?.values() ?? [])];
  const isHint = variants.every((variant) =>
    listedValues(variant, property, outer),
  );
  if (!earlier && isHint && alternativesOf(outer).length > 0) return [];
  const words: [string, string] = [
    `is now told apart by ${quote(property)}`,
    `is no longer told apart by ${quote(property)}`,
  ];
  return [
    gap(shape, outer, 'discriminator', words, { sure: earlier !== undefined }),
  ];
}

/**
 * The variants that a shape may be, as far as the ordinary keywords do not
 * check them already.
 */
function variantsToCheck(
  shape: Shape,
  parent: Node,
  property: string,
): [value: string, variant: Node][] {
  const all = [...(variantsOf(parent) ?? [])];
  // A variant builds on its parent, and is then not all the other variants too.
  const chosen = all.filter(([, variant]) => shape.atoms.includes(variant));
  if (alternativesOf(parent).length === 0) {
    return chosen.length > 0 ? chosen : all;
  }
  return chosen.filter(
    ([, variant]) => !listedValues(variant, property, parent),
  );
}

const checkDiscriminator: Check = (shape, outer, prover) => {
  const property = discriminatorOf(outer);
  const wanted = variantsOf(outer);
  if (shape.kind !== 'object' || property === undefined || !wanted) return [];
  const parents = atomsOf(shape).filter(
    (atom) => discriminatorOf(atom) === property,
  );
  const parent =
    parents.find((atom) => identityOf(atom) === identityOf(outer)) ??
    parents.at(-1);
  if (!parent) return checkNewDiscriminator(shape, outer, property);
  const kept = new Set([...wanted.values()].map(identityOf));
  return variantsToCheck(shape, parent, property).flatMap(
    ([value, variant]) => {
      const target = wanted.get(value);
      if (target) {
        // The ordinary keywords compare an alternative with its namesake.
        const isCompared =
          shape.atoms.includes(variant) &&
          identityOf(variant) === identityOf(target);
        return isCompared ? [] : compareVariants(variant, target, prover);
      }
      // An alternative that is gone from the list is reported there.
      if (alternativesOf(outer).length > 0 && !kept.has(identityOf(variant))) {
        return [];
      }
      const choice = `${quote(value)} as its ${quote(property)}`;
      return [
        gap(
          shape,
          outer,
          'discriminator',
          [`no longer allows ${choice}`, `may now have ${choice}`],
          {
            demand: 'alternative',
          },
        ),
      ];
    },
  );
};

function compareVariants(variant: Node, target: Node, prover: Prover): Gap[] {
  return inComponent(
    target,
    [variant],
    prover.covers([variant], target),
    prover,
  );
}

/**
 * An open list: a server may add to it, but a client may send only what it
 * names.
 */
const checkOpenValues: Check = (shape, outer, { hidden }) => {
  const wanted = openValuesOf(outer);
  if (!wanted) return [];
  const isListed = shape.value !== undefined && shape.atoms.some(valuesOf);
  const own = isListed
    ? [shape.value ?? null]
    : (atomsOf(shape).map(openValuesOf).find(Boolean) ?? []);
  const keyword = Array.isArray(field(outer, 'enum'))
    ? 'enum'
    : 'x-extensible-enum';
  const soft = hidden === 'writeOnly' ? 'harmless' : undefined;
  return own
    .filter((value) => !wanted.some((each) => equal(each, value)))
    .map((about) =>
      gap(shape, outer, keyword, ['no longer lists', 'now also lists'], {
        demand: 'openEnumValue',
        about,
        soft,
      }),
    );
};

const BOUNDED = {
  imum: /integer|number/,
  Length: /string/,
  Items: /array/,
  Properties: /object/,
};

/**
 * A `maximum` on an array does nothing to a validator, but its author meant
 * something, and a server may act on it.
 */
const checkStrayBounds: Check = (shape, outer) =>
  Object.entries(BOUNDED)
    .filter(
      ([, types]) => typesOf(outer)?.some((type) => types.test(type)) === false,
    )
    .flatMap(([measure]) => [`min${measure}`, `max${measure}`])
    .flatMap((keyword) => {
      const wanted = numberOf(field(outer, keyword));
      const own = numberOf(fieldsOf(shape, keyword)[0]);
      if (wanted === undefined || own === undefined) return [];
      const isWithin = keyword.startsWith('min')
        ? own >= wanted
        : own <= wanted;
      if (isWithin) return [];
      const words = (how: string): string =>
        `has a ${how} ${quote(keyword)}, which its type does not use`;
      return [
        gap(shape, outer, keyword, [words('tighter'), words('looser')], {
          sure: false,
        }),
      ];
    });

export const checkOpenApi: Check = (shape, outer, prover) =>
  [checkDiscriminator, checkOpenValues, checkStrayBounds].flatMap((check) =>
    check(shape, outer, prover),
  );
