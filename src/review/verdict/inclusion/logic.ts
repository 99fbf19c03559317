// The keywords that combine schemas: `allOf`, alternatives, `not` and `if`.

import { listOf, quote } from '../../../model/words.js';
import { child, field, listIn, mapIn, type Node, stringsIn } from '../node.js';
import { quoteJson, quotePointer, quoteValue } from '../quote-values.js';
import { follow } from '../references.js';
import { valuesOfProperty } from '../variants.js';
import { checkAlternatives } from './alternatives.js';
import type { Check, Prover } from './check.js';
import {
  asHardGaps,
  asUnsure,
  type Condition,
  type Gap,
  isProof,
  newGap,
  withCondition,
} from './gap.js';
import { narrow } from './narrow.js';
import { effectiveSchemas, type Shape } from './shape.js';
import { noLongerAllows } from './wording.js';

const MOST_NAMED_VALUES = 3;

const checkNot: Check = (shape, outer, prover) => {
  const excluded = child(outer, 'not');
  if (!excluded || prover.isDisjoint(shape, excluded)) return [];

  const sure =
    !shape.isApproximate && isProof(prover.checkShape(shape, excluded));
  const wording = noLongerAllows(`what passes ${quoteJson(excluded.value)}`);
  return [newGap(shape, outer, { keyword: 'not', ...wording, sure })];
};

/**
 * Most conditions test the value of one property, or whether some properties
 * are present. Any other condition is named by its place.
 */
function conditionInWords(
  condition: Node,
): Pick<Condition, 'property' | 'words'> {
  const schema = follow(condition);
  const [property, ...otherProperties] = mapIn(schema, 'properties').keys();

  if (property === undefined) {
    const required = stringsIn(field(schema, 'required')).map(quote);
    if (required.length > 0) {
      return { words: `has ${listOf(required, MOST_NAMED_VALUES)}` };
    }
  } else if (otherProperties.length === 0) {
    const values = valuesOfProperty(schema, property)?.map(quoteValue);
    if (values) {
      const words = `is ${listOf(values, MOST_NAMED_VALUES, 'or')}`;
      return { property, words };
    }
  }
  return { words: `passes the condition at ${quotePointer(condition.path)}` };
}

function hasCondition(shape: Shape, condition: Node, prover: Prover): boolean {
  return effectiveSchemas(shape).some((schema) => {
    const innerCondition = child(schema, 'if');
    return innerCondition && prover.same(innerCondition, condition);
  });
}

function asConditional(
  conjunction: Condition['conjunction'],
  condition: Node,
  gaps: Gap[],
): Gap[] {
  const conditional = withCondition(
    { conjunction, ...conditionInWords(condition) },
    gaps,
  );
  // The edit behind such a gap may have been made in the condition.
  return conditional.map((gap) => ({
    ...gap,
    inner: [...gap.inner, condition],
  }));
}

const checkConditional: Check = (shape, outer, prover) => {
  const condition = child(outer, 'if');
  if (!condition) return [];
  const alwaysHolds = isProof(prover.checkShape(shape, condition));
  const neverHolds = !alwaysHolds && prover.isDisjoint(shape, condition);

  const then = child(outer, 'then');
  let thenGaps: Gap[] = [];
  if (then && !neverHolds) {
    const passing = narrow([shape], condition);
    thenGaps = passing.flatMap((part) => prover.checkShape(part, then));
  }

  const otherwise = child(outer, 'else');
  let elseGaps: Gap[] = [];
  if (otherwise && !alwaysHolds) {
    const failing = { ...shape, excluded: [...shape.excluded, condition] };
    elseGaps = prover.checkShape(failing, otherwise);
  }

  if (!hasCondition(shape, condition, prover)) {
    thenGaps = asHardGaps(thenGaps);
    elseGaps = asHardGaps(elseGaps);
  }
  const gaps = [
    ...asConditional('when', condition, thenGaps),
    ...asConditional('unless', condition, elseGaps),
  ];
  // A single value takes only one branch, and here it is not known which.
  const isUndecided = shape.value !== undefined && !alwaysHolds && !neverHolds;
  return isUndecided ? asUnsure(gaps) : gaps;
};

export const checkLogic: Check = (shape, outer, prover) => [
  ...listIn(outer, 'allOf').flatMap((part) => prover.checkShape(shape, part)),
  ...checkAlternatives(shape, outer, prover),
  ...checkNot(shape, outer, prover),
  ...checkConditional(shape, outer, prover),
];
