// Defaults and deprecations refuse no value, but a reader must hear of them.
// They travel as harmless gaps.

import { equal } from '../../../model/value/equal.js';
import { isDeprecated } from '../deprecation.js';
import { field, type Node } from '../node.js';
import { type Gap, gap, type Shape } from './gap.js';
import { shown } from './wording.js';

const HARMLESS = { soft: 'harmless', sure: true } as const;

function checkDefault(shape: Shape, outer: Node): Gap[] {
  const wanted = field(outer, 'default');
  if (wanted === undefined) return [];
  const owned = shape.atoms
    .map((atom) => field(atom, 'default'))
    .filter((value) => value !== undefined);
  if (owned.some((value) => equal(value, wanted))) return [];
  const [own] = owned;
  if (own === undefined) {
    const words: [string, string] = [
      `now has the default ${shown(wanted)}`,
      `no longer has the default ${shown(wanted)}`,
    ];
    return [
      gap(shape, outer, 'default', words, { ...HARMLESS, demand: 'default' }),
    ];
  }
  const words: [string, string] = [
    `changes its default from ${shown(own)} to ${shown(wanted)}`,
    `changes its default from ${shown(wanted)} to ${shown(own)}`,
  ];
  return [
    gap(shape, outer, 'default', words, {
      ...HARMLESS,
      demand: 'defaultValue',
    }),
  ];
}

export function checkAnnotations(shape: Shape, outer: Node): Gap[] {
  // Without a schema of its own, the place is new, and that is said elsewhere.
  if (shape.atoms.length === 0) return [];
  const gaps = checkDefault(shape, outer);
  if (isDeprecated(outer) && !shape.atoms.some(isDeprecated)) {
    const words: [string, string] = [
      'is now deprecated',
      'is no longer deprecated',
    ];
    gaps.push(
      gap(shape, outer, 'deprecated', words, {
        ...HARMLESS,
        demand: 'deprecation',
      }),
    );
  }
  return gaps;
}
