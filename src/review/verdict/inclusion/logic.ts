// The keywords that combine schemas: `allOf`, alternatives, `not` and `if`.

import { toPointer } from '../../../model/value/pointer.js';
import { listOf, quote } from '../../../model/words.js';
import { child, field, listIn, mapIn, type Node, stringsIn } from '../node.js';
import { follow } from '../references.js';
import { listedValues } from '../variants.js';
import { checkAlternatives } from './alternatives.js';
import {
  type Check,
  type Condition,
  type Gap,
  gap,
  proves,
  strictly,
  under,
  unsure,
} from './gap.js';
import { atomsOf, narrow } from './narrow.js';
import { named, shown } from './wording.js';

const MOST_VALUES = 3;

const checkNot: Check = (shape, outer, prover) => {
  const excluded = child(outer, 'not');
  if (!excluded || prover.disjoint(shape, excluded)) return [];
  const sure = !shape.vague && proves(prover.check(shape, excluded));
  const what = `what passes ${shown(excluded.value)}`;
  return [
    gap(
      shape,
      outer,
      'not',
      [`no longer allows ${what}`, `may now be ${what}`],
      { sure },
    ),
  ];
};

/**
 * Most conditions ask for the value of one property, or whether it is there.
 */
function conditionInWords(
  condition: Node,
): Pick<Condition, 'property' | 'words'> {
  const schema = follow(condition);
  const [property, ...more] = mapIn(schema, 'properties').keys();
  const values =
    property === undefined || more.length > 0
      ? undefined
      : listedValues(schema, property);
  if (values) {
    return {
      property,
      words: `is ${listOf(values.map(named), MOST_VALUES, 'or')}`,
    };
  }
  const required = stringsIn(field(schema, 'required'));
  if (property === undefined && required.length > 0) {
    return { words: `has ${listOf(required.map(quote), MOST_VALUES)}` };
  }
  return {
    words: `passes the condition at ${quote(`#${toPointer(condition.path)}`)}`,
  };
}

const checkConditional: Check = (shape, outer, prover) => {
  const condition = child(outer, 'if');
  if (!condition) return [];
  const [then, otherwise] = [child(outer, 'then'), child(outer, 'else')];
  const holds = proves(prover.check(shape, condition));
  const fails = !holds && prover.disjoint(shape, condition);
  const met =
    then && !fails
      ? narrow([shape], condition).flatMap((each) => prover.check(each, then))
      : [];
  const unmet =
    otherwise && !holds
      ? prover.check({ ...shape, nots: [...shape.nots, condition] }, otherwise)
      : [];
  const isUnchanged = atomsOf(shape).some((atom) => {
    const own = child(atom, 'if');
    return own !== undefined && prover.same(own, condition);
  });
  const told = (joint: Condition['joint'], found: Gap[]): Gap[] =>
    under(
      { joint, ...conditionInWords(condition) },
      isUnchanged ? found : strictly(found),
    ).map((each) => ({
      ...each,
      inner: [...each.inner, condition],
    }));
  const gaps = [...told('when', met), ...told('unless', unmet)];
  return shape.value !== undefined && !holds && !fails ? unsure(gaps) : gaps;
};

export const checkLogic: Check = (shape, outer, prover) => [
  ...listIn(outer, 'allOf').flatMap((part) => prover.check(shape, part)),
  ...checkAlternatives(shape, outer, prover),
  ...checkNot(shape, outer, prover),
  ...checkConditional(shape, outer, prover),
];
