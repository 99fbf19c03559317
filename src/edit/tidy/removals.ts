// Finds the declarations and the keys that only repeat what they inherit.

import { getOrCreate } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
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
import { spelledValueOfStack, type Stack } from '../../source/compose/stack.js';
import { removeDeclaration, removeKey, type TidyStep } from './step.js';

function labelOf({ file, at }: Layer, { tree }: Composition): string {
  return at ? `${tree.source}#/${at.join('/')}` : file;
}

/** The paths at which a value says what all the values under it say already. */
function repeatedPaths(
  value: Value | undefined,
  valuesUnder: (Value | undefined)[],
  isDeep: boolean,
): string[][] {
  if (!isObject(value) || isReplace(value) || !valuesUnder.every(isObject)) {
    return [];
  }

  return entriesOf(value).flatMap(([key, child]) => {
    const inherited = valuesUnder.map((under) => childOf(under, key));
    const isRepeated =
      child !== '$delete' && inherited.every((other) => equal(other, child));
    if (isRepeated) return [[key]];
    if (!isDeep) return [];

    // An object that would lose all of its keys is removed as a whole.
    const inner = repeatedPaths(child, inherited, isDeep);
    const losesAllKeys =
      isObject(child) &&
      inherited.every(isObject) &&
      inner.length === Object.keys(child).length &&
      inner.every((path) => path.length === 1);
    return losesAllKeys ? [[key]] : inner.map((path) => [key, ...path]);
  });
}

/** For each layer, the stacks that it lies on in any version. */
function stacksUnderLayers({ present }: Composition): Map<Layer, Stack[]> {
  const stacksUnder = new Map<Layer, Stack[]>();
  const seen = new Set<Stack>();
  for (const cell of present) {
    let stack: Stack = cell.stack;
    while (stack.layer && stack.under && !seen.has(stack)) {
      seen.add(stack);
      getOrCreate(stacksUnder, stack.layer, () => []).push(stack.under);
      stack = stack.under;
    }
  }
  return stacksUnder;
}

/**
 * The latest declarations come first, because of two declarations that say the
 * same, the earlier should stay.
 */
export function redundantDeclarations(composition: Composition): Layer[] {
  if (composition.config.rules.redundant === 'off') return [];
  const audit = auditOf(composition);
  return redundantLayers({ composition, audit }).reverse();
}

export function declarationRemoval(
  layer: Layer,
  composition: Composition,
): TidyStep {
  const label = quote(labelOf(layer, composition));
  return {
    description: `Remove ${label}, which changes no version`,
    operations: [removeDeclaration(layer)],
  };
}

export function keyRemovals(composition: Composition): TidyStep[] {
  const stacksUnder = stacksUnderLayers(composition);
  const isDeep = composition.config.merge !== 'lastIn';

  return composition.layers.flatMap((layer) => {
    const stacks = stacksUnder.get(layer);
    if (layer.kind !== 'data' || !stacks) return [];

    const inherited = stacks.map((stack) => spelledValueOfStack(stack));
    const paths = repeatedPaths(spelledIn(layer.content), inherited, isDeep);
    const label = quote(labelOf(layer, composition));
    return paths.map((path) => {
      const pointer = quote(toPointer(path));
      return {
        description: `Remove ${pointer} from ${label}, which inherits the same`,
        operations: [removeKey(layer, path)],
      };
    });
  });
}
