// Defaults and deprecations refuse no value, but a reviewer must hear of them.
// So the prover reports them as harmless gaps.

import { equal } from '../../../model/value/equal.js';
import { isDeprecated } from '../deprecation.js';
import { field, type Node } from '../node.js';
import { quoteJson } from '../quote-values.js';
import { type Gap, newGap } from './gap.js';
import type { Shape } from './shape.js';
import { changesIts } from './wording.js';

const HARMLESS = { soft: 'harmless', sure: true } as const;

function checkDefault(shape: Shape, outer: Node): Gap[] {
  const outerDefault = field(outer, 'default');
  if (outerDefault === undefined) return [];
  const innerDefaults = shape.schemas
    .map((schema) => field(schema, 'default'))
    .filter((value) => value !== undefined);
  if (innerDefaults.some((value) => equal(value, outerDefault))) return [];

  const [innerDefault] = innerDefaults;
  const outerText = quoteJson(outerDefault);
  if (innerDefault === undefined) {
    return [
      newGap(shape, outer, {
        keyword: 'default',
        tighter: `now has the default ${outerText}`,
        looser: `no longer has the default ${outerText}`,
        demand: 'default',
        ...HARMLESS,
      }),
    ];
  }
  return [
    newGap(shape, outer, {
      keyword: 'default',
      ...changesIts('default', quoteJson(innerDefault), outerText),
      demand: 'defaultValue',
      ...HARMLESS,
    }),
  ];
}

export function checkAnnotations(shape: Shape, outer: Node): Gap[] {
  // With no inner schema, the whole place is new, which another gap reports.
  if (shape.schemas.length === 0) return [];

  const gaps = checkDefault(shape, outer);
  if (isDeprecated(outer) && !shape.schemas.some(isDeprecated)) {
    gaps.push(
      newGap(shape, outer, {
        keyword: 'deprecated',
        tighter: 'is now deprecated',
        looser: 'is no longer deprecated',
        demand: 'deprecation',
        ...HARMLESS,
      }),
    );
  }
  return gaps;
}
