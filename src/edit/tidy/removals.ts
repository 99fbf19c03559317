import { entryOf } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { toPointer } from '../../model/value/pointer.js';
import {
  childOf,
  entriesOf,
  isObject,
  type Value,
} from '../../model/value/value.js';
import { quote } from '../../model/words.js';
import { auditOf } from '../../review/rules/audit.js';
import { redundantLayers } from '../../review/rules/redundancy.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isReplace } from '../../source/compose/merge.js';
import { spelledOfStack, type Stack } from '../../source/compose/stack.js';
import { spelledIn } from '../../source/declaration.js';
import { labelOf, removeDeclaration, removeKey, type Step } from './step.js';

/** The keys of a value that say what all of the values under it say already. */
function repeatedKeys(
  value: Value | undefined,
  unders: (Value | undefined)[],
  deep: boolean,
): string[][] {
  if (!isObject(value) || isReplace(value) || !unders.every(isObject)) {
    return [];
  }
  return entriesOf(value).flatMap(([key, own]) => {
    const inherited = unders.map((under) => childOf(under, key));
    if (own !== '$delete' && inherited.every((each) => equal(each, own))) {
      return [[key]];
    }
    const inner = deep ? repeatedKeys(own, inherited, deep) : [];
    const isAll =
      deep &&
      isObject(own) &&
      inherited.every(isObject) &&
      inner.length === Object.keys(own).length &&
      inner.every((path) => path.length === 1);
    return isAll ? [[key]] : inner.map((path) => [key, ...path]);
  });
}

/** For each layer, the stacks that it lies on. */
function undersOf({ present }: Composition): Map<Layer, Stack[]> {
  const unders = new Map<Layer, Stack[]>();
  const seen = new Set<Stack>();
  for (const cell of present) {
    for (
      let stack: Stack = cell.stack;
      stack.layer && stack.under && !seen.has(stack);
      stack = stack.under
    ) {
      seen.add(stack);
      entryOf(unders, stack.layer, () => []).push(stack.under);
    }
  }
  return unders;
}

/**
 * The latest go first: of two declarations that say the same, the earlier is
 * the one to keep.
 */
export function declarationRemovals(
  composition: Composition,
  isKept: (layer: Layer) => boolean,
): Step[] {
  if (composition.config.rules.redundant === 'off') return [];
  return redundantLayers({ composition, audit: auditOf(composition) })
    .reverse()
    .filter((layer) => !isKept(layer))
    .map((layer) => ({
      description: `Remove ${quote(labelOf(layer, composition))}, which changes no version`,
      operations: [removeDeclaration(layer)],
    }));
}

export function keyRemovals(composition: Composition): Step[] {
  const unders = undersOf(composition);
  return composition.layers.flatMap((layer) => {
    const values = (layer.kind === 'data' &&
      unders.get(layer)?.map(spelledOfStack)) || [undefined];
    return repeatedKeys(
      spelledIn(layer.content),
      values,
      composition.config.merge !== 'lastIn',
    ).map((path) => ({
      description: `Remove ${quote(toPointer(path))} from ${quote(labelOf(layer, composition))}, which inherits the same`,
      operations: [removeKey(layer, path)],
    }));
  });
}
