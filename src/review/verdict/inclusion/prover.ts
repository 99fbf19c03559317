// Proves inclusion: that every value which passes an *inner* schema also passes
// an *outer* one. With the old schema as the inner one, a proof means that no
// old document is refused. Start reading here, then shape.ts and gap.ts.
//
// Take these two schemas:
//
//   inner: { anyOf: [{ type: string, maxLength: 5 }, { type: integer }] }
//   outer: { type: string, maxLength: 8 }
//
// 1. The inner schema is split into *shapes* (narrow.ts). A shape is a set of
//    values of one kind, described by the schemas that those values pass. Here
//    there are two shapes: strings of at most 5 characters, and integers.
// 2. Each shape is checked against each keyword of the outer schema
//    (keywords.ts). Keywords that hold schemas, such as `properties`, call the
//    prover again. Here the strings pass both keywords, and the integers fail
//    `type`.
// 3. Whatever a check cannot prove is a *gap*. The gap here is worded "no
//    longer allows an integer". The answer is the list of gaps, and an empty
//    list is a proof.
//
// The prover errs only towards more gaps, so it never calls a break safe. A gap
// that could be neither proved nor disproved is marked as not `sure`, and so is
// the answer of a proof that runs out of its budget of steps (undecided.ts).

import { UsageError } from '../../../model/errors.js';
import { getOrCreate } from '../../../model/maps.js';
import { identityOf } from '../components.js';
import type { Node } from '../node.js';
import { resolve } from '../references.js';
import { demandsOf, type Sameness } from '../same.js';
import { checkAnnotations } from './annotations.js';
import { answerOnce, type Answers, newAnswers } from './answers.js';
import type { Prover, ProverOptions } from './check.js';
import {
  distinctGaps,
  type Gap,
  hasHardGap,
  inComponent,
  isProof,
  onlyAnnotations,
} from './gap.js';
import { checkKeywords } from './keywords.js';
import { narrow, narrowByAll } from './narrow.js';
import { patternMatcher } from './patterns.js';
import { isEmpty, refine } from './refine.js';
import { everyShape, placeholderShape, type Shape } from './shape.js';
import { undecidedGaps } from './undecided.js';
import { checkUnionsInPairs } from './union-pairs.js';

const MOST_STEPS = 400_000;
const MOST_NESTED_CHECKS = 250;
// Passing on this many gaps costs about as much time as one step.
const GAPS_PER_STEP = 20;

/** Finds the gaps between what passes all of `inner`, and `outer`. */
export type FindGaps = (inner: readonly Node[], outer: Node) => Gap[];

interface ProverState extends Prover {
  answers: Answers;
  /**
   * The answers for shapes. A shape lives only as long as the proof that made
   * it, so these answers cannot outlive the assumptions of that proof.
   */
  shapeAnswers: WeakMap<Shape, Map<Node, Gap[]>>;
  /** The checks that are under way, the innermost last. */
  stack: { shape: Shape; outer: Node }[];
  /** How many steps one proof may take. */
  budget: number;
  steps: number;
}

class OutOfBudget extends Error {}

function spend(steps: number, prover: ProverState): void {
  prover.steps += steps;
  const isTooDeep = prover.stack.length > MOST_NESTED_CHECKS;
  if (prover.steps > prover.budget || isTooDeep) throw new OutOfBudget();
}

/** Where a schema leads, if it demands nothing but its reference. */
function soleTargetOf(schema: Node): Node | undefined {
  const target = resolve(schema);
  if (target?.kind !== 'found') return undefined;
  return demandsOf(schema).length === 0 ? target.node : undefined;
}

/**
 * A shortcut for two references to the same component, so that the component is
 * proved once however often it is used. Returns nothing for other schemas.
 */
function checkTargets(
  inner: Node,
  outer: Node,
  prover: ProverState,
): Gap[] | undefined {
  const innerTarget = soleTargetOf(inner);
  const outerTarget = soleTargetOf(outer);
  if (!innerTarget || !outerTarget) return undefined;
  if (identityOf(innerTarget) !== identityOf(outerTarget)) return undefined;

  const shape = placeholderShape([inner, innerTarget]);
  const gaps = checkSchemas([innerTarget], outerTarget, prover);
  return [
    ...checkAnnotations(shape, outer),
    ...inComponent(outerTarget, [innerTarget], gaps, prover),
  ];
}

/** Takes a shortcut if one fits, and otherwise checks shape by shape. */
function prove(
  inner: readonly Node[],
  outer: Node,
  prover: ProverState,
): Gap[] {
  const [first] = inner;
  if (first && inner.length === 1) {
    const gaps =
      checkTargets(first, outer, prover) ??
      checkUnionsInPairs(first, outer, prover);
    if (gaps) return gaps;
  }

  const shapes = narrowByAll(everyShape(), inner, prover);
  return shapes.flatMap((shape) => checkShape(shape, outer, prover));
}

function checkSchemas(
  inner: readonly Node[],
  outer: Node,
  prover: ProverState,
): Gap[] {
  if (inner.some((schema) => prover.identical(schema, outer))) return [];

  const question = `${inner.map(({ id }) => id).join()} ${outer.id}`;
  return answerOnce(prover.answers, question, () => {
    const gaps = prove(inner, outer, prover);
    spend(gaps.length / GAPS_PER_STEP, prover);
    return distinctGaps(gaps);
  });
}

/** Checks the keywords, and tries again with smaller shapes if gaps remain. */
function checkWithRetry(shape: Shape, outer: Node, prover: ProverState): Gap[] {
  const gaps = checkKeywords(shape, outer, prover);
  if (shape.schemas.some((schema) => prover.same(schema, outer))) {
    return onlyAnnotations(gaps);
  }
  if (isProof(gaps) || shape.isBeingRefined || shape.schemas.length === 0) {
    return gaps;
  }

  const smallerShapes = refine(shape, prover);
  if (!smallerShapes) return gaps;
  const remainingGaps = smallerShapes.flatMap((smaller) =>
    checkShape(smaller, outer, prover),
  );
  // A range that is split into single integers can complete a proof. If it does
  // not, the gaps of the whole range explain the change better.
  const isSplitIntoValues = smallerShapes[0]?.value !== shape.value;
  return isSplitIntoValues && hasHardGap(remainingGaps) ? gaps : remainingGaps;
}

function checkShape(shape: Shape, outer: Node, prover: ProverState): Gap[] {
  spend(1, prover);
  if (outer.value === true) return [];
  if (shape.schemas.some((schema) => prover.identical(schema, outer))) {
    return [];
  }

  // In OpenAPI a parent may list the children that build on it, and so lead
  // back to itself.
  const isUnderWay =
    prover.namedAlternatives &&
    prover.stack.some((open) => open.shape === shape && open.outer === outer);
  if (isUnderWay) return [];

  const answers = getOrCreate(
    prover.shapeAnswers,
    shape,
    () => new Map<Node, Gap[]>(),
  );
  prover.stack.push({ shape, outer });
  const gaps = getOrCreate(answers, outer, () =>
    checkWithRetry(shape, outer, prover),
  );
  prover.stack.pop();
  return gaps;
}

function isDisjoint(shape: Shape, schema: Node, prover: ProverState): boolean {
  const isExcluded = shape.excluded.some((excluded) =>
    isProof(checkSchemas([schema], excluded, prover)),
  );
  if (isExcluded) return true;
  return narrow([shape], schema, prover).every((part) => isEmpty(part, prover));
}

function findGaps(
  inner: readonly Node[],
  outer: Node,
  prover: ProverState,
): Gap[] {
  prover.steps = 0;
  try {
    return checkSchemas(inner, outer, prover);
  } catch (error) {
    const patternTimedOut = error instanceof UsageError;
    const stackOverflowed = error instanceof RangeError;
    const isOutOfBudget = error instanceof OutOfBudget;
    if (!patternTimedOut && !stackOverflowed && !isOutOfBudget) throw error;

    prover.answers = newAnswers();
    prover.stack = [];
    // Giving up takes time too, and a hostile file could make it happen for
    // every schema. So the next proof gets a smaller budget.
    prover.budget = patternTimedOut ? 0 : prover.budget / 2;
    return undecidedGaps(inner, outer, prover);
  }
}

/** Makes a prover, which remembers its answers from one call to the next. */
export function newProver(
  options: ProverOptions,
  sameness: Sameness,
): FindGaps {
  const prover: ProverState = {
    ...options,
    ...sameness,
    checkSchemas: (inner, outer) => checkSchemas(inner, outer, prover),
    checkShape: (shape, outer) => checkShape(shape, outer, prover),
    isDisjoint: (shape, schema) => isDisjoint(shape, schema, prover),
    matches: patternMatcher(),
    answers: newAnswers(),
    shapeAnswers: new WeakMap(),
    stack: [],
    budget: MOST_STEPS,
    steps: 0,
  };
  return (inner, outer) => findGaps(inner, outer, prover);
}
