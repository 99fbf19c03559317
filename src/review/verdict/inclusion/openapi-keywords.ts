import { quote } from '../../../model/words.js';
import { equal } from '../../../model/value/equal.js';
import { field } from '../node.js';
import { discriminatorOf, variantsOf } from '../variants.js';
import { type Check, gap, when } from './gap.js';
import { atomsOf, fieldsOf, numberOf, typesOf } from './narrow.js';
import { shown } from './wording.js';

const checkDiscriminator: Check = (shape, outer, prover) => {
  const [property, wanted] = [discriminatorOf(outer), variantsOf(outer)];
  if (shape.kind !== 'object' || property === undefined || !wanted) return [];
  const atom = atomsOf(shape).find(discriminatorOf);
  if (!atom || discriminatorOf(atom) !== property) {
    return [
      gap(
        shape,
        outer,
        'discriminator',
        [`is now told apart by ${quote(property)}`, `is no longer told apart by ${quote(property)}`],
        { sure: !!atom },
      ),
    ];
  }
  const own = [...(variantsOf(atom) ?? [])];
  // A variant builds on its parent, and is then not all the other variants too.
  const chosen = own.filter(([, schema]) => shape.atoms.includes(schema));
  return (chosen.length > 0 ? chosen : own).flatMap(([name, schema]) => {
    const [target, words] = [wanted.get(name), `${quote(property)} ${quote(name)}`];
    if (target) return chosen.length > 0 ? [] : when(`for ${words}`, prover.covers([schema], target));
    return [
      gap(shape, outer, 'discriminator', [`no longer allows the ${words}`, `may now have the ${words}`]),
    ];
  });
};

/** An open list: a server may add to it, but a client may send only what it names. */
const checkExtensible: Check = (shape, outer, { hidden }) => {
  const keyword = 'x-extensible-enum';
  const [wanted, own] = [field(outer, keyword), fieldsOf(shape, keyword)[0]];
  if (hidden !== 'readOnly' || !Array.isArray(wanted) || !Array.isArray(own)) return [];
  const gone = own.filter((value) => !wanted.some((each) => equal(each, value)));
  return gone.map((about) =>
    gap(shape, outer, keyword, [`no longer allows ${shown(about)}`, `may now be ${shown(about)}`], { about }),
  );
};

const BOUNDED = { imum: /integer|number/, Length: /string/, Items: /array/, Properties: /object/ };

/** A `maximum` on an array does nothing to a validator, but its author meant something, and a server may act on it. */
const checkStrayBounds: Check = (shape, outer) =>
  Object.entries(BOUNDED)
    .filter(([, types]) => typesOf(outer)?.some((type) => types.test(type)) === false)
    .flatMap(([measure]) => [`min${measure}`, `max${measure}`])
    .flatMap((keyword) => {
      const [wanted = NaN, own = NaN] = [field(outer, keyword), fieldsOf(shape, keyword)[0]].map(numberOf);
      if (!(keyword.startsWith('min') ? own < wanted : own > wanted)) return [];
      const words = (how: string): string => `has a ${how} ${quote(keyword)}, which its type does not use`;
      return [gap(shape, outer, keyword, [words('tighter'), words('looser')], { sure: false })];
    });

/** What OpenAPI adds to JSON Schema. */
export const checkOpenApi: Check = (shape, outer, prover) =>
  prover.hidden
    ? [checkDiscriminator, checkExtensible, checkStrayBounds].flatMap((check) => check(shape, outer, prover))
    : [];
