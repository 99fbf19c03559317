import { plural } from '../../../model/words.js';
import { fingerprint } from '../../../model/value/equal.js';
import { child, field, listIn, madeUp, type Node } from '../node.js';
import { inPlace } from './evaluated.js';
import {
  type Check,
  gap,
  inside,
  proves,
  type Shape,
  strictly,
  concerning,
  ANY_ITEM,
} from './gap.js';
import { atomsOf, fieldsOf, numberOf } from './narrow.js';
import { checkExtent, type Extent, extentOf } from './sizes.js';

function tupleOf(node: Node): Node[] {
  return Array.isArray(field(node, 'items'))
    ? listIn(node, 'items')
    : listIn(node, 'prefixItems');
}

function ownItem(node: Node, at: number): Node | undefined {
  return (
    tupleOf(node)[at] ??
    child(
      node,
      Array.isArray(field(node, 'items')) ? 'additionalItems' : 'items',
    )
  );
}

/**
 * What a node demands of one position. To be safe, the outer schema is read as
 * demanding the most, and the inner the least.
 */
function itemOf(node: Node, at: number, isOuter: boolean): Node | undefined {
  const rest = child(node, 'unevaluatedItems');
  const evaluates = (each: Node): boolean =>
    !!ownItem(each, at) ||
    (each !== node && !!child(each, 'unevaluatedItems')) ||
    (!isOuter && !!child(each, 'contains'));
  return (
    ownItem(node, at) ??
    (rest && inPlace(node, isOuter)?.some(evaluates) === false
      ? rest
      : undefined)
  );
}

function itemsAt(shape: Shape, at: number, place: Node): Node[] {
  if (Array.isArray(shape.value)) {
    return [madeUp({ const: shape.value[at] ?? null }, place)];
  }
  return atomsOf(shape).flatMap((atom) => itemOf(atom, at, false) ?? []);
}

/** After this many positions, all are alike. */
function tupleLength(nodes: readonly Node[]): number {
  return Math.max(
    0,
    ...nodes
      .flatMap((node) => inPlace(node, false) ?? [node])
      .map((node) => tupleOf(node).length),
  );
}

export function countOfItems(shape: Shape): Extent {
  if (Array.isArray(shape.value)) {
    return { least: shape.value.length, most: shape.value.length };
  }
  const { least, most } = extentOf(shape, 'Items');
  const positions = Array.from(
    { length: tupleLength(atomsOf(shape)) + 1 },
    (_, at) => at,
  );
  const closed = positions.find((at) =>
    atomsOf(shape).some((atom) => itemOf(atom, at, false)?.value === false),
  );
  return { least, most: Math.min(most, closed ?? Infinity) };
}

function positionsOf(
  shape: Shape,
  outer: Node,
): { at: number; label: string }[] {
  const fixed = Array.isArray(shape.value)
    ? shape.value.length
    : tupleLength([...atomsOf(shape), outer]);
  return Array.from(
    { length: Math.min(fixed + 1, countOfItems(shape).most) },
    (_, at) => ({
      at,
      label: at < fixed ? String(at) : ANY_ITEM,
    }),
  );
}

const checkContains: Check = (shape, outer, prover) => {
  const wanted = child(outer, 'contains');
  if (!wanted) return [];
  const countsOf = (node: Node): Extent => ({
    least: numberOf(field(node, 'minContains')) ?? 1,
    most: numberOf(field(node, 'maxContains')) ?? Infinity,
  });
  const { least: min, most: max } = countsOf(outer);
  const size = countOfItems(shape);
  const owners = atomsOf(shape).flatMap((atom) => {
    const own = child(atom, 'contains');
    return own ? [{ own, ...countsOf(atom) }] : [];
  });
  const passing = positionsOf(shape, outer).map(({ at }) =>
    proves(prover.covers(itemsAt(shape, at, outer), wanted)),
  );
  const certain =
    shape.value === undefined
      ? passing.every(Boolean)
        ? size.least
        : 0
      : passing.filter(Boolean).length;
  const more = shape.value === undefined ? {} : { sure: false };
  const gaps = [];
  if (
    certain < min &&
    !owners.some(
      ({ own, least }) => least >= min && proves(prover.covers([own], wanted)),
    )
  ) {
    const changed = owners.find(({ least }) => least >= min);
    const count = plural(min, 'matching item');
    if (changed) {
      gaps.push(
        ...inside(
          ANY_ITEM,
          concerning(
            'to count for `contains`',
            strictly(prover.covers([changed.own], wanted)),
          ),
        ).map((each) => ({ ...each, ...more })),
      );
    } else {
      gaps.push(
        gap(
          shape,
          outer,
          owners[0] ? 'minContains' : 'contains',
          [
            `must now have at least ${count}`,
            `may now have fewer than ${count}`,
          ],
          more,
        ),
      );
    }
  }
  if (
    size.most > max &&
    !owners.some(
      ({ own, most }) => most <= max && proves(prover.covers([wanted], own)),
    )
  ) {
    const count = plural(max, 'matching item');
    gaps.push(
      gap(
        shape,
        outer,
        'maxContains',
        [`must now have at most ${count}`, `may now have more than ${count}`],
        more,
      ),
    );
  }
  return gaps;
};

function isUnique(shape: Shape): boolean {
  if (Array.isArray(shape.value)) {
    return new Set(shape.value.map(fingerprint)).size === shape.value.length;
  }
  return (
    countOfItems(shape).most <= 1 ||
    fieldsOf(shape, 'uniqueItems').includes(true)
  );
}

export const checkArray: Check = (shape, outer, prover) => [
  ...checkExtent(shape, outer, 'Items', countOfItems(shape), (count) =>
    plural(count, 'item'),
  ),
  ...positionsOf(shape, outer).flatMap(({ at, label }) => {
    const wanted = itemOf(outer, at, true);
    return wanted
      ? inside(label, prover.covers(itemsAt(shape, at, outer), wanted))
      : [];
  }),
  ...(field(outer, 'uniqueItems') === true && !isUnique(shape)
    ? [
        gap(shape, outer, 'uniqueItems', [
          'must now have no item twice',
          'may now have an item twice',
        ]),
      ]
    : []),
  ...checkContains(shape, outer, prover),
];
