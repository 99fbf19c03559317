import { entryOf } from '../../model/maps.js';
import {
  childOf,
  get,
  isObject,
  type Path,
  type Value,
} from '../../model/value/value.js';
import { spelledIn } from '../declaration.js';
import { type ArrayPlan, type ArraySettings, planArray } from './arrays.js';
import type { Layer } from './layer.js';
import { isReplace } from './merge.js';
import { replacesAll, spelledOfStack, type Stack } from './stack.js';

/**
 * The layer that set a part of a value, or removed it, and where in that layer
 * it is written.
 */
export interface Origin {
  layer: Layer;
  path: Path;
  /** Where to look for what it overrode. Absent when it adds a list item. */
  under?: { stack: Stack; path: Path };
}

const NO_ITEMS: Value[] = [];
const plans = new WeakMap<
  ArraySettings,
  WeakMap<Value[], WeakMap<Value[], ArrayPlan>>
>();

/**
 * The origins of a list's items are asked for one after the other, and all
 * follow one plan.
 */
function planOf(
  under: Value[],
  over: Value[],
  settings: ArraySettings,
): ArrayPlan {
  const byEarlier = entryOf(
    plans,
    settings,
    () => new WeakMap<Value[], WeakMap<Value[], ArrayPlan>>(),
  );
  const byLater = entryOf(
    byEarlier,
    under,
    () => new WeakMap<Value[], ArrayPlan>(),
  );
  return entryOf(byLater, over, () => planArray(under, over, settings));
}

/**
 * Follows a path of the merged value into the last layer: `at` is there when
 * that layer speaks of it.
 */
function locate(
  stack: Stack,
  below: Stack,
  path: Path,
): { at?: Path; under?: Path } {
  const { settings } = stack;
  const at: (string | number)[] = [];
  const under: (string | number)[] = [];
  let over = stack.layer && spelledIn(stack.layer.content);
  let merges = !replacesAll(stack);
  for (const [depth, step] of path.entries()) {
    const rest = path.slice(depth);
    const inherited = { under: [...under, ...rest] };
    if (isReplace(over)) {
      return { ...inherited, at: [...at, '$replace', ...rest] };
    }
    if (isObject(over)) {
      over = get(over, String(step));
      if (over === undefined) {
        return merges ? inherited : { ...inherited, at: [...at, ...rest] };
      }
      at.push(step);
      under.push(step);
      merges &&= settings.merge !== 'lastIn';
      continue;
    }
    if (
      !Array.isArray(over) ||
      settings.arrays === 'replace' ||
      stack.layer?.content.documents
    ) {
      return { ...inherited, at: [...at, ...rest] };
    }
    const earlier = merges
      ? under.reduce(childOf, spelledOfStack(below))
      : undefined;
    const slot = planOf(
      Array.isArray(earlier) ? earlier : NO_ITEMS,
      over,
      settings,
    ).slots[Number(step)];
    if (!slot) return { ...inherited, at };
    if (slot.over === undefined) {
      return { under: [...under, slot.under as number, ...rest.slice(1)] };
    }
    if (slot.under === undefined) {
      return { at: [...at, slot.over, ...rest.slice(1)] };
    }
    over = over[slot.over];
    at.push(slot.over);
    under.push(slot.under);
  }
  return { at, under };
}

/**
 * Worked out on demand, by walking down the layers until one speaks of the
 * path.
 */
export function originOf(
  top: Stack | undefined,
  start: Path,
): Origin | undefined {
  let path = start;
  for (let stack = top; stack?.layer && stack.under; stack = stack.under) {
    const { at, under } = locate(stack, stack.under, path);
    if (at) {
      return {
        layer: stack.layer,
        path: at,
        under: under && { stack: stack.under, path: under },
      };
    }
    path = under ?? path;
  }
  return undefined;
}
