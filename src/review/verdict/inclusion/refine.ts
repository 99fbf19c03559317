import { child, type Node } from '../node.js';
import { countOfItems } from './arrays.js';
import { proves, type Prover, type Shape } from './gap.js';
import { atomsOf, bareShape, everything, narrow } from './narrow.js';
import { hasNoNumber, rangeOf } from './numbers.js';
import { countOfProperties } from './objects.js';
import { propertyOf, requiredOf } from './properties.js';
import { lengthOf } from './strings.js';

const FEW_INTEGERS = 64;
const DEEPEST = 4;

/** Whether it is proved that a shape has no value. */
export function isEmpty(shape: Shape, prover: Prover, depth = 0): boolean {
  const { kind, value, atoms, nots } = shape;
  const plain = { ...shape, nots: [], settled: true };
  if (value !== undefined) {
    const rejects = (atom: Node): boolean =>
      prover
        .check(bareShape(kind, value), atom)
        .some(({ sure, soft }) => sure && !soft);
    if (atoms.some(rejects)) return true;
  } else if (kind === 'integer' || kind === 'fraction') {
    if (hasNoNumber(shape)) return true;
  } else {
    const { least, most } =
      kind === 'string'
        ? lengthOf(shape)
        : kind === 'array'
          ? countOfItems(shape)
          : countOfProperties(shape, prover);
    const cannotBe = (name: string): boolean =>
      propertyOf(shape, name, prover, atoms[0] as Node)
        .reduce(
          (shapes, node) => narrow(shapes, node, !prover.namedAlternatives),
          everything(),
        )
        .every((each) => depth < DEEPEST && isEmpty(each, prover, depth + 1));
    if (
      least > most ||
      (kind === 'object' && [...requiredOf(shape, prover)].some(cannotBe))
    ) {
      return true;
    }
  }
  return nots.some((not) => proves(prover.check(plain, not)));
}

/**
 * Smaller shapes that hold all of a shape's values, when there is more to be
 * learnt of them.
 */
export function refine(shape: Shape, prover: Prover): Shape[] | undefined {
  if (isEmpty(shape, prover)) return [];
  const decided = atomsOf(shape).flatMap((atom) => {
    const [condition, then, otherwise] = ['if', 'then', 'else'].map((keyword) =>
      child(atom, keyword),
    );
    const isOpen = (branch?: Node): branch is Node =>
      !!branch && branch.value !== true && !shape.atoms.includes(branch);
    if (!condition || (!isOpen(then) && !isOpen(otherwise))) return [];
    if (proves(prover.check({ ...shape, settled: true }, condition))) {
      return isOpen(then) ? [then] : [];
    }
    return isOpen(otherwise) &&
      prover.disjoint({ ...shape, settled: true }, condition)
      ? [otherwise]
      : [];
  });
  if (decided.length > 0) {
    return decided.reduce(
      (shapes, node) => narrow(shapes, node, !prover.namedAlternatives),
      [shape],
    );
  }
  const [least, most] =
    shape.kind === 'integer' && shape.value === undefined
      ? rangeOf(shape)
      : [NaN, NaN];
  const isFew = Number.isSafeInteger(least) && most - least < FEW_INTEGERS;
  return isFew
    ? Array.from({ length: most - least + 1 }, (_, at) => ({
        ...shape,
        value: least + at,
      }))
    : undefined;
}
