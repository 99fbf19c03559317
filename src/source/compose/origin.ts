// Finds the layer that a part of a merged value comes from. A merge records
// nothing of this, so the search retraces the steps of merge.ts.

import { getOrCreate } from '../../model/maps.js';
import { spelledIn } from '../../model/value/parse.js';
import {
  childOf,
  get,
  isObject,
  type Path,
  type Value,
} from '../../model/value/value.js';
import { type ArrayPlan, type ArraySettings, planArray } from './arrays.js';
import type { Layer } from './layer.js';
import { isReplace } from './merge.js';
import { replacesAll, spelledValueOfStack, type Stack } from './stack.js';

/** The layer that set or removed a part of a value. */
export interface Origin {
  layer: Layer;
  /** Where the part is written in that layer. */
  path: Path;
  /**
   * Where to look for the value that the layer overrode. Absent when the layer
   * adds a list item.
   */
  under?: { stack: Stack; path: Path };
}

/** Where a part of a merged value lies in the two values that were merged. */
interface Sources {
  /** Its path in the top layer. Absent when that layer leaves it alone. */
  inLayer?: Path;
  /** Its path in the value below. Absent for a list item that is new. */
  below?: Path;
}

type ByList<T> = WeakMap<Value[], T>;

// One shared empty list, because plans are cached by the identity of lists.
const NO_ITEMS: Value[] = [];
const plans = new WeakMap<ArraySettings, ByList<ByList<ArrayPlan>>>();

function byList<T>(): ByList<T> {
  return new WeakMap();
}

/**
 * Callers ask for the origin of one list item after another. Without a cache,
 * the whole list would be planned again for each item.
 */
function cachedPlan(
  earlier: Value[],
  later: Value[],
  settings: ArraySettings,
): ArrayPlan {
  const byEarlier = getOrCreate(plans, settings, () =>
    byList<ByList<ArrayPlan>>(),
  );
  const byLater = getOrCreate(byEarlier, earlier, () => byList<ArrayPlan>());
  return getOrCreate(byLater, later, () => planArray(earlier, later, settings));
}

function listAt(stack: Stack, path: Path): Value[] {
  const value = path.reduce(childOf, spelledValueOfStack(stack));
  return Array.isArray(value) ? value : NO_ITEMS;
}

/**
 * Follows a path of a stack's value into its top layer and into the value
 * below. The three paths differ where list items have moved, and at `$replace`.
 */
function sourcesOf(stack: Stack, stackBelow: Stack, path: Path): Sources {
  const { settings, layer } = stack;
  const mergesLists =
    settings.arrays !== 'replace' && !layer?.content.documents;
  const inLayer: (string | number)[] = [];
  const below: (string | number)[] = [];
  // The part of the top layer at `inLayer`.
  let written = layer && spelledIn(layer.content);
  // Whether `written` is merged with what is below it, or replaces that.
  let isMerged = !replacesAll(stack);

  for (const [depth, step] of path.entries()) {
    const rest = path.slice(depth);
    const restBelow = [...below, ...rest];
    if (isReplace(written)) {
      return { inLayer: [...inLayer, '$replace', ...rest], below: restBelow };
    }

    if (isObject(written)) {
      written = get(written, String(step));
      if (written === undefined) {
        if (isMerged) return { below: restBelow };
        return { inLayer: [...inLayer, ...rest], below: restBelow };
      }
      inLayer.push(step);
      below.push(step);
      if (settings.merge === 'lastIn') isMerged = false;
      continue;
    }

    if (!Array.isArray(written) || !mergesLists) {
      return { inLayer: [...inLayer, ...rest], below: restBelow };
    }

    const earlier = isMerged ? listAt(stackBelow, below) : NO_ITEMS;
    const slot = cachedPlan(earlier, written, settings).slots[Number(step)];
    if (!slot) return { inLayer, below: restBelow };
    const inItem = rest.slice(1);
    if (slot.later === undefined) {
      return { below: [...below, slot.earlier as number, ...inItem] };
    }
    if (slot.earlier === undefined) {
      return { inLayer: [...inLayer, slot.later, ...inItem] };
    }
    written = written[slot.later];
    inLayer.push(slot.later);
    below.push(slot.earlier);
  }
  return { inLayer, below };
}

/** Walks down a stack to the first layer that sets or removes a path. */
export function originOf(
  top: Stack | undefined,
  start: Path,
): Origin | undefined {
  let path = start;
  for (let stack = top; stack?.layer && stack.under; stack = stack.under) {
    const { inLayer, below } = sourcesOf(stack, stack.under, path);
    if (inLayer) {
      return {
        layer: stack.layer,
        path: inLayer,
        under: below && { stack: stack.under, path: below },
      };
    }
    path = below ?? path;
  }
  return undefined;
}
