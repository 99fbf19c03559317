import { getOrCreate } from '../../model/maps.js';
import { spelledIn } from '../../model/value/parse.js';
import { unspelled } from '../../model/value/spelling.js';
import {
  isObject,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { Layer } from './layer.js';
import {
  type MergeSettings,
  mergeValue,
  replaceValue,
  type MergeWatcher,
} from './merge.js';
import { unlessDeleted, type Run } from './run.js';

/**
 * The layers that are merged into one value, linked from the top layer down.
 * Equal stacks are one object, so versions share what they inherit and each
 * merge is done once. At the bottom lies the empty stack, which has no layer.
 */
export interface Stack {
  settings: MergeSettings;
  layer?: Layer;
  /** The stack without its top layer. */
  under?: Stack;
  /** The merged value, once `spelledValueOfStack` has worked it out. */
  value?: Value;
  /** Whether a layer has a `Spelled` scalar. It is set along with `value`. */
  isSpelled?: boolean;
  /**
   * The first stack that was built on this stack. Most stacks get no second,
   * and giving each of them the map `above` would take most of the memory.
   */
  firstAbove?: Stack;
  /** The stacks that result from pushing other layers, or whole runs. */
  above?: Map<Layer | Run, Stack>;
}

export function newStack(
  settings: MergeSettings,
  layer?: Layer,
  under?: Stack,
): Stack {
  return {
    settings,
    layer,
    under,
    value: undefined,
    isSpelled: undefined,
    firstAbove: undefined,
    above: undefined,
  };
}

function push(under: Stack, layer: Layer): Stack {
  under.firstAbove ??= newStack(under.settings, layer, under);
  if (under.firstAbove.layer === layer) return under.firstAbove;

  under.above ??= new Map();
  return getOrCreate(under.above, layer, () =>
    newStack(under.settings, layer, under),
  );
}

/** A stub or an unreadable file adds nothing to a stack. */
function pushIfContent(under: Stack, layer: Layer): Stack {
  return layer.content.state === 'content' ? push(under, layer) : under;
}

/** Pushes a run's layers since its last `$delete`. */
function pushRun(start: Stack, run: Run): Stack {
  start.above ??= new Map();
  const pushed = start.above;

  // An earlier version has usually pushed all but the last links of this run.
  const newLinks: Run[] = [];
  let link: Run | undefined = run;
  while (link && !pushed.has(link)) {
    newLinks.push(link);
    link = unlessDeleted(link.previous);
  }

  let stack = link ? (pushed.get(link) as Stack) : start;
  for (const newLink of newLinks.reverse()) {
    stack = pushIfContent(stack, newLink.layer);
    pushed.set(newLink, stack);
  }
  return stack;
}

/**
 * The stack for an attribute's runs, which are those of its default, of its
 * groups, and last of the attribute itself.
 */
export function stackOf(
  empty: Stack,
  runs: readonly Run[],
  isText: boolean,
): Stack {
  const { merge } = empty.settings;
  if (isText || merge === 'replace') {
    const layers = runs.map((run) =>
      isText ? run.lastContent : run.lastNonEmpty,
    );
    const last = layers.findLast((layer) => layer !== undefined);
    return last ? push(empty, last) : empty;
  }

  let stack = empty;
  for (const run of runs) {
    stack =
      merge === 'nearest'
        ? pushIfContent(stack, run.layer)
        : pushRun(stack, run);
  }
  return stack;
}

/**
 * Whether the top layer replaces the value under it as a whole. Such a
 * replacement is never a type conflict.
 */
export function replacesAll({ layer, under }: Stack): boolean {
  const layerBelow = under?.layer;
  if (!layer || !layerBelow) return true;
  // A YAML file with several documents is not merged with anything.
  if (layer.content.documents || layerBelow.content.documents) return true;

  // An attribute that is a list or a scalar takes nothing from its default or
  // its groups.
  return (
    layer.role === 'attribute' &&
    layerBelow.role !== 'attribute' &&
    !isObject(layer.content.value)
  );
}

/**
 * Merges a stack's top layer into `valueBelow`, the value of the other layers.
 * The objects in `owned` may be changed in place.
 */
export function applyLayer(
  stack: Stack,
  valueBelow: Value | undefined,
  owned: Set<ValueObject>,
  watcher?: MergeWatcher,
): Value {
  const { settings } = stack;
  const content = stack.layer?.content;
  const written = content && spelledIn(content);
  const marked = content?.marked ?? false;
  const context = { settings, owned, marked, path: [], watcher };

  const combine = replacesAll(stack) ? replaceValue : mergeValue;
  return combine(valueBelow, written ?? null, context);
}

/**
 * The merged value with its spellings, worked out when it is first asked for.
 * Callers share the value, and must not change it.
 */
export function spelledValueOfStack(stack: Stack): Value | undefined {
  const unmerged: Stack[] = [];
  let start = stack;
  while (start.under && start.value === undefined) {
    unmerged.push(start);
    start = start.under;
  }
  if (unmerged.length === 0) return stack.value;

  // The values on the way up are not kept, so each merge may change the objects
  // that the merge before it has made.
  const owned = new Set<ValueObject>();
  let { value, isSpelled = false } = start;
  for (const step of unmerged.reverse()) {
    value = applyLayer(step, value, owned);
    if (step.layer?.content.spelled !== undefined) isSpelled = true;
  }
  stack.value = value;
  stack.isSpelled = isSpelled;
  return value;
}

export function valueOfStack(stack: Stack): Value | undefined {
  const value = spelledValueOfStack(stack);
  return stack.isSpelled ? unspelled(value) : value;
}
