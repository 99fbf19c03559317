import { field, type Node } from '../node.js';
import { type Gap, gap, type Shape } from './gap.js';
import { fieldsOf, numberOf } from './narrow.js';

export interface Extent {
  least: number;
  most: number;
}

/**
 * What `minLength` and `maxLength` say of a shape, or their like for `Items`
 * and `Properties`.
 */
export function extentOf(shape: Shape, measure: string): Extent {
  const numbers = (key: string): number[] =>
    fieldsOf(shape, key).flatMap((value) => numberOf(value) ?? []);
  return {
    least: Math.max(0, ...numbers(`min${measure}`)),
    most: Math.min(...numbers(`max${measure}`)),
  };
}

export function checkExtent(
  shape: Shape,
  outer: Node,
  measure: string,
  { least, most }: Extent,
  unit: (count: number) => string,
): Gap[] {
  const [min, max] = [
    numberOf(field(outer, `min${measure}`)) ?? 0,
    numberOf(field(outer, `max${measure}`)) ?? Infinity,
  ];
  return [
    ...(least < min
      ? [
          gap(shape, outer, `min${measure}`, [
            min === 1
              ? 'can no longer be empty'
              : `must now have at least ${unit(min)}`,
            min === 1
              ? 'may now be empty'
              : `may now have fewer than ${unit(min)}`,
          ]),
        ]
      : []),
    ...(most > max
      ? [
          gap(shape, outer, `max${measure}`, [
            `must now have at most ${unit(max)}`,
            `may now have more than ${unit(max)}`,
          ]),
        ]
      : []),
  ];
}
